import { decl } from 'bem-strata';
import type { AllHTMLAttributes, RefAttributes } from 'react';

export type NodeAttrs = AllHTMLAttributes<HTMLElement> & RefAttributes<HTMLElement>;

export interface ControlProps {
  id?: string;
  /** The accessible name, for a control whose content does not say enough. */
  label?: string;
  disabled?: boolean;
  attrs?: NodeAttrs;
}

/** The base of Button and Input: whatever a platform adds here, both of them get. */
export default decl({
  block: 'Control',

  mods({ disabled }: ControlProps) {
    return { disabled };
  },

  attrs({ id, label, disabled, attrs }) {
    return { id, 'aria-label': label, disabled, ...attrs };
  },
});

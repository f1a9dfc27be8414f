import { decl } from 'bem-strata';

export interface ControlProps {
  /** The accessible name, for a control whose content does not say enough. */
  label?: string;
  disabled?: boolean;
}

/** The base of Button and Input: whatever a platform adds here, both of them get. */
export default decl(
  {
    block: 'Control',

    mods({ disabled }: ControlProps) {
      return { disabled };
    },

    attrs({ label }) {
      return { 'aria-label': label };
    },
  },
  // HTML has an attribute of this name, which `forward` would pass on.
  { ownProps: ['label'] },
);

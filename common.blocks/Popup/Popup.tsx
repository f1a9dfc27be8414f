import { decl } from 'bem-strata';
import { createRef, type ReactNode } from 'react';

export interface PopupProps {
  id: string;
  label: string;
  onDismiss(): void;
  children?: ReactNode;
}

/** A surface above the page, open for as long as it is mounted. Each platform decides where it appears. */
export default decl({
  block: 'Popup',

  willInit() {
    this.node = createRef<HTMLElement>();
  },

  attrs({ id }: PopupProps) {
    return { id, ref: this.node };
  },
});

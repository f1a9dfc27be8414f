import { decl, type Init } from 'bem-strata';
import { createRef, type RefObject } from 'react';

export interface PopupProps {
  id: string;
  label: string;
  onDismiss(): void;
}

/** A surface above the page, open for as long as it is mounted. Each platform decides where it appears. */
export default decl({
  block: 'Popup',

  willInit(this: Init<{ node: RefObject<HTMLElement | null> }>) {
    this.node = createRef<HTMLElement>();
  },

  attrs({ id }: PopupProps) {
    return { id, ref: this.node };
  },
});

import { decl } from 'bem-strata';
import type { MouseEvent } from 'react';
import type { PopupProps } from '../../common.blocks/Popup/Popup';

// A dropdown under its parent. It never takes the focus, so its owner hears the keys and closes it.
export default decl({
  block: 'Popup',

  didMount() {
    this.__base();
    this.node.current?.scrollIntoView({ block: 'nearest' });
  },

  attrs(props: PopupProps, state: object) {
    return { ...this.__base(props, state), onMouseDown: (event: MouseEvent) => event.preventDefault() };
  },
});

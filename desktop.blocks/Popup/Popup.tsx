import { decl, type Above } from 'bem-strata';
import type Popup from '../../common.blocks/Popup/Popup';

// A dropdown under its parent. It never takes the focus, so its owner hears the keys and closes it.
export default decl({
  block: 'Popup' as Above<typeof Popup>,

  didMount() {
    this.__base();
    this.node.current?.scrollIntoView({ block: 'nearest' });
  },

  attrs(props, state) {
    return { ...this.__base(props, state), onMouseDown: (event) => event.preventDefault() };
  },
});

import { decl, type Above } from 'bem-strata';
import type Control from '../../common.blocks/Control/Control';

export interface PressState {
  pressed?: boolean;
}

// Mobile browsers apply :active late or not at all, so the press is tracked here.
export default decl({
  block: 'Control' as Above<typeof Control>,

  mods(props, state: PressState) {
    return { ...this.__base(props, state), pressed: state.pressed && !props.disabled };
  },

  attrs(props, state: PressState) {
    const release = () => this.setState({ pressed: false });

    return {
      ...this.__base(props, state),
      onPointerDown: () => this.setState({ pressed: true }),
      onPointerUp: release,
      onPointerLeave: release,
      onPointerCancel: release,
    };
  },
});

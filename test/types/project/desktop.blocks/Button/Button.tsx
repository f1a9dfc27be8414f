import { decl, type Above } from 'bem-strata';
import type Button from '../../common.blocks/Button/Button.js';

export default decl({
  block: 'Button' as Above<typeof Button>,
  attrs(props: { tooltip?: string }, state) {
    return { ...this.__base(props, state), title: props.tooltip ?? this.press() };
  },
});

import { decl, forward } from 'bem-strata';
import Control from 'b:Control';

export default decl(
  Control,
  {
    block: 'Input',
    tag: 'input',

    attrs(props, state) {
      return { ...this.__base(props, state), autoComplete: 'off' };
    },
  },
  forward,
);

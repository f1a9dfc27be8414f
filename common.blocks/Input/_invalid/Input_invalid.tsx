import { declMod } from 'bem-strata';
import type { InputProps } from '../Input';

interface InvalidProps extends InputProps {
  /** The id of the node that says what is wrong. */
  errorId?: string;
}

export default declMod(
  { invalid: true },
  {
    block: 'Input',

    attrs(props: InvalidProps, state: object) {
      return { ...this.__base(props, state), 'aria-invalid': true, 'aria-describedby': props.errorId };
    },
  },
);

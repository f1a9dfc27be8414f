import { declMod } from 'bem-strata';

interface InvalidProps {
  /** The id of the node that says what is wrong. */
  errorId?: string;
}

export default declMod(
  { invalid: true },
  {
    block: 'Input',

    attrs(props: InvalidProps, state) {
      return { ...this.__base(props, state), 'aria-invalid': true, 'aria-describedby': props.errorId };
    },
  },
);

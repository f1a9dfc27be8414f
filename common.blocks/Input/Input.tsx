import { decl } from 'bem-strata';
import type { ChangeEvent } from 'react';
import Control from 'b:Control';

interface InputProps {
  value: string;
  placeholder?: string;
  onChange(value: string): void;
}

export default decl(Control, {
  block: 'Input',
  tag: 'input',

  attrs(props: InputProps, state) {
    return {
      ...this.__base(props, state),
      value: props.value,
      placeholder: props.placeholder,
      autoComplete: 'off',
      onChange: (event: ChangeEvent<HTMLInputElement>) => props.onChange(event.target.value),
    };
  },
});

import { useContext, useState } from 'react';
import { Bem, decl, declMod } from 'bem-strata';
import { Density } from './data.js';

const Control = decl({
  block: 'Control',
  willInit() {
    this.state = { focused: false };
  },
  mods: ({ locked }, { focused }) => ({ locked, focused }),
  attrs() {
    return { onFocus: () => this.setState({ focused: true }) };
  },
}).applyDecls();

decl(Control, {
  block: 'Input',
  tag: 'input',
  attrs(props, state) {
    return { ...this.__base(props, state), value: props.value, readOnly: true };
  },
});
const Input = declMod(({ value }) => value.length > 5, {
  block: 'Input',
  mods(props, state) {
    return { ...this.__base(props, state), long: true };
  },
}).applyDecls();

decl({
  block: 'Field',
  tag: 'label',
  useHooks() {
    const [touched] = useState(false);
    return { touched, density: useContext(Density) };
  },
  mods() {
    return { density: this.hooks.density, touched: this.hooks.touched };
  },
  content: ({ row }) => (
    <>
      <Bem elem="Label" tag="span" mods={{ required: row.required }}>
        {row.label}
      </Bem>
      <Input value={row.value} locked={row.locked} />
    </>
  ),
});

export const Item = declMod(({ row }) => row.required && !row.value, {
  block: 'Field',
  attrs: { 'aria-invalid': true },
}).applyDecls();

import { decl, declMod, type Above, type Declaration, type Imported, type PropsOf } from 'bem-strata';
import { createElement, createRef, memo, type ComponentType, type ReactNode } from 'react';
import { is } from './is.js';

const control = decl(
  {
    block: 'Control',
    state: { focused: false },
    attrs: ({ id, tabIndex }: { id: string; tabIndex: number }) => ({ id, tabIndex }),
    useHooks: () => ({ locale: 'en' }),
    describe(prefix: string): ReactNode {
      return prefix + is<number>()(this.props.tabIndex) + is<string>()(this.__self.kind);
    },
  },
  {
    defaultProps: { tabIndex: 0 },
    kind: 'control',
    label(prefix: string) {
      return prefix + is<string>()(this.kind);
    },
  },
);
const Control = control.applyDecls();
const Themed = declMod({ theme: 'dark' }, { block: 'Themed' }).applyDecls();

// Bases bring their props, modifiers, state, hooks, members and statics.
const Input = decl(
  [Control, Themed],
  {
    block: 'Input',
    attrs(props, state) {
      return { ...this.__base(props, state), name: is<string>()(props.id), autoFocus: is<boolean>()(state.focused) };
    },
    content({ value }: { value: string }) {
      return this.describe(value + this.props.value + is<string>()(this.hooks.locale));
    },
  },
  {
    label(prefix: string) {
      return is<string>()(this.__base(prefix));
    },
  },
).applyDecls();
export const inputs = [
  <Input id="a" value="b" theme="dark" />,
  createElement(Input, { id: 'a', value: 'b' }),
  <Input value="b" />, // ✗ Property 'id' is missing
  is<string>()(Input.kind),
  is<string>()(Input.label('a')),
  Input.knd, // ✗ Property 'knd' does not exist
];
decl(() => null, { block: 'Foreign' }); // ✗ a component from applyDecls() or a BEM import
decl({ block: 'A', cls: ({ a }: { a: string }) => a }, { defaultProps: { a: 1 } }); // ✗ 'number' is not assignable

decl(Control, { block: 'A', cls: 1 }); // ✗ 'number' is not assignable

// `Above` shows the layers below, and their parameters need no annotation.
const busy = declMod((props, state) => is<boolean>()(state.focused) && is<string>()(props.id) === 'a', {
  block: 'Control' as Above<typeof control>,
  useHooks: () => ({ busy: true }),
  attrs(props: { hint: string }, state: { tries?: number }) {
    this.setState({ tries: 1, focused: true });
    return { ...this.__base(props, state), title: this.props.hint + this.props.id + this.hooks.locale };
  },
  cls: ({ id }) => is<string>()(id),
  describe(prefix: string) {
    this.__base(1); // ✗ 'number' is not assignable to parameter of type 'string'
    return is<ReactNode>()(this.__base(prefix));
  },
});
const Busy = busy.applyDecls();
export const busyOnes = [<Busy id="a" />, <Busy id="a" hint="b" />];

decl({
  block: 'Control' as Above<[typeof Control, typeof busy]>,
  content({ id, extra }: PropsOf<typeof control> & { extra: number }) {
    return this.twice(id).map((text) => is<string>()(text) + extra + this.hooks.busy);
  },
  twice(text: string) {
    return [text, this.props.id];
  },
});
decl({
  block: 'Control' as Above<typeof control>,
  describe: (prefix: number) => prefix, // ✗ Types of parameters 'prefix' and 'prefix' are incompatible
});
decl({ block: 'Control' as Above<typeof control>, state: { other: 1 } }); // ✗ Property 'focused' is missing

// A component as the tag lends no props.
const Linked = decl({ block: 'Linked', tag: memo(({ to }: { to: string }) => to) }).applyDecls();
export const linked = <Linked />;

// Wrappers.
declare function withId<Props extends { id: string }>(
  component: ComponentType<Props>,
): ComponentType<Omit<Props, 'id'> & { prefix?: string }>;
const field = decl(Control, { block: 'Field' }, withId);
const upper = decl({ block: 'Field', cls: ({ tone }: { tone: string }) => tone });
declare const Field: Imported<[{ default: typeof field }, { default: typeof upper }]>;
const Memo = decl(Control, { block: 'Memo' }, { kind: 'memo' }, (component) => memo(component)).applyDecls();
const Bare = decl({ block: 'Bare', cls: ({ a }: { a: string }) => a }, memo).applyDecls();
const Framed = decl(
  {
    block: 'Framed',
    content({ text }: { text: string }) {
      return text + this.props.text;
    },
  },
  (Inner) => (props: { count: number }) => <Inner text={`${props.count}`} />,
).applyDecls();
const Heir = decl(field.applyDecls(), { block: 'Heir' }).applyDecls();
export const wrapped = [
  <Field tone="a" prefix="b" />,
  <Field tone="a" id="b" />, // ✗ Property 'id' does not exist
  <Field />, // ✗ Property 'tone' is missing
  <Bare a="a" ref={createRef<HTMLElement>()} />, // ✗ is not assignable
  <Memo id="a" ref={(instance) => void is<ReactNode>()(instance?.describe('a'))} />,
  <Memo />, // ✗ Property 'id' is missing
  <Bare a="a" />,
  <Bare a={1} />, // ✗ 'number' is not assignable
  <Framed count={1} />,
  <Framed count={1} text="a" />, // ✗ Property 'text' does not exist
  <Heir />, // ✗ Property 'id' is missing
];

export const declarations: Declaration[] = [control, busy, field];
export { control, busy, field, upper, Input, Memo };

// A list in a predicate names each of its values.
const Listed = declMod({ size: ['s', 'm'] }, { block: 'Listed' }).applyDecls();
<Listed size="m" />;
<Listed size="l" />; // ✗ not assignable

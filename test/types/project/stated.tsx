import { decl, declMod, forward, type Above, type Imported } from 'bem-strata';
import { createRef, memo, useId, type ReactNode, type RefObject } from 'react';
import { is } from './is.js';

interface Props {
  label: string;
  step?: number;
}

// Every parameter is typed, whatever the other fields do.
const Plain = decl<Props>({
  block: 'Plain',
  tag: ({ step }) => (step ? 'b' : 'i'),
  mods: ({ step }) => ({ step: is<number | undefined>()(step) }),
  attrs(props, state) {
    return { ...this.__base(props, state), title: this.props.label, onClick: (event) => is<number>()(event.clientX) };
  },
  wrap: ({ label }, _state, node) => [is<string>()(label), is<ReactNode>()(node)],
  didUpdate(previous) {
    is<string>()(previous.label);
  },
}).applyDecls();
<Plain label="a" className="b" />;
<Plain />; // ✗ Property 'label' is missing
decl<Props>({ block: 'A', content: (props) => props.lable }); // ✗ Did you mean 'label'?
decl<Props>({ block: 'A', mods: () => 5 }); // ✗ 'number' is not assignable
decl<Props>({ block: 'A', contnt: 'a' }); // ✗ Did you mean to write 'content'?
decl<Props>({ block: 'A' }, { defaultProps: { step: '1' } }); // ✗ 'string' is not assignable to type 'number

// The second argument states the rest of the instance.
interface Own {
  state: { count: number };
  hooks: { id: string };
  statics: { gap: number };
  node: RefObject<HTMLElement | null>;
  search(by: number): string;
}
const counter = decl<Props, Own>(
  {
    block: 'Counter',
    state: { count: 0 },
    willInit() {
      this.node = createRef();
    },
    useHooks: ({ label }) => ({ id: useId() + label }),
    content({ step = 1 }, { count }) {
      return this.search(step + is<number>()(count)) + is<string>()(this.hooks.id) + this.__self.gap;
    },
    search(by) {
      return this.props.label + is<number>()(by);
    },
  },
  { gap: 8, defaultProps: { step: 1 } },
);
const Counter = counter.applyDecls();
<Counter label="a" ref={(instance) => void is<string | undefined>()(instance?.search(Counter.gap))} />;
decl<Props, { press(): void }>({ block: 'A' }); // ✗ Property 'press' is missing
decl<Props, { hooks: { id: string } }>({ block: 'A', useHooks: () => ({ id: 1 }) }); // ✗ 'number' is not assignable

// `Above` shows the layers below, and `base` the bases.
const upper = decl<{ hint?: string }, Above<typeof counter> & { link(): number }>({
  block: 'Counter',
  attrs: ({ hint, label }, { count }) => ({ title: hint ?? is<string>()(label), tabIndex: is<number>()(count) }),
  search(by) {
    return is<string>()(this.__base(by)) + is<number>()(this.link());
  },
  link: () => 1,
});
const Heir = decl<{ tone: string }, { base: typeof Counter }>(Counter, {
  block: 'Heir',
  cls: ({ tone, label }) => tone + is<string>()(label),
}).applyDecls();
decl<object, { base: [typeof Counter, typeof Plain] }>([Counter, Plain], { block: 'A', cls: ({ label }) => label });
decl<object, { base: typeof Counter }>(Counter, { block: 'A', cls: 1 }); // ✗ 'number' is not assignable
decl<Props>({ block: 'A', tag: memo(() => null) });
decl<Props>({ block: 'A', tag: Counter });
decl<Props>({ block: 'A', cls: 1 }, forward); // ✗ 'number' is not assignable
<Heir tone="a" label="b" />;
<Heir tone="a" />; // ✗ Property 'label' is missing
decl({ block: 'Counter' as Above<typeof upper>, cls: ({ hint }) => is<string | undefined>()(hint) });

// A modifier's props are optional for the caller, and its values add up with those of the others.
const link = declMod<{ type: 'link'; href: string }, Above<typeof counter>>(
  { type: 'link' },
  { block: 'Counter', tag: 'a', attrs: ({ href, label }) => ({ href: is<string>()(href), title: label }) },
);
const reset = declMod<{ type: 'reset' }>({ type: 'reset' }, { block: 'Counter' });
declMod<Props>(({ step }) => is<number | undefined>()(step), { block: 'A' });
declMod<Props>({ step: ({ label }) => is<string>()(label), label: '*' }, { block: 'A' });
declMod<{ variant: 'x' }>({ varient: 'x' }, { block: 'A' }); // ✗ 'varient' does not exist
declMod<{ variant: 'x' }>({ variant: 'y' }, { block: 'A' }); // ✗ Type '"y"' is not assignable
declare const All: Imported<
  [{ default: typeof counter }, { default: typeof upper }],
  [{ default: typeof link }, { default: typeof reset }]
>;
<All label="a" hint="b" type="link" href="/" />;
<All label="a" type="reset" />;
<All label="a" type="submit" />; // ✗ Type '"submit"' is not assignable

// `forward` adds the props of the stated tag, or else of any element.
const Any = decl<Props>({ block: 'Any', tag: 'a' }, forward).applyDecls();
<Any label="a" href="/" ref={createRef<HTMLAnchorElement>()} />;
<Any label="a" hrf="/" />; // ✗ Property 'hrf' does not exist
const Button = decl<Props, { tag: 'button' }>(
  { block: 'Button', tag: 'button', attrs: ({ label }) => ({ type: 'submit', title: label }) },
  { ownProps: ['label'] },
  forward,
).applyDecls();
<Button label="a" disabled ref={(node) => void is<HTMLButtonElement | null>()(node)} />;
<Button label="a" href="/" />; // ✗ Property 'href' does not exist
const Submit = decl<object, { base: typeof Button }>(Button, { block: 'Submit' }, forward).applyDecls();
<Submit label="a" ref={(node) => void is<HTMLButtonElement | null>()(node)} />;
decl<Props, { tag: 'button' }>({ block: 'A', attrs: { type: 'sbmit' } }); // ✗ "sbmit"
decl<{ type: string }, { tag: 'button' }>({ block: 'A', attrs: ({ type }) => ({ type }) }); // ✗ 'string' is not assignable

export { counter, upper, link, Heir, Submit, reset };

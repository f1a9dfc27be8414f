import { decl, declMod, createBem, type Init, type Mods } from 'bem-strata';
import {
  createContext,
  createRef,
  useCallback,
  useState,
  type CSSProperties,
  type ReactNode,
  type RefObject,
} from 'react';
import { is } from './is.js';

// Every field adds to the props, and every method sees all of them, in any order.
const Counter = decl({
  block: 'Counter',
  tag: 'button',
  state: { count: 0 },
  limit: 10,
  content({ label }: { label: string }) {
    is<number>()(this.props.step);
    return is<string>()(this.format(label));
  },
  attrs() {
    return { title: this.format(this.props.label), onClick: (event) => this.add(is<number>()(event.clientX)) };
  },
  mods({ step }: { step: number }, { open }: { open?: boolean }) {
    return { open, full: this.state.count + step > this.limit };
  },
  didUpdate(previous: { onChange?(count: number): void }) {
    previous.onChange?.(is<number>()(this.state.count));
    is<boolean | undefined>()(this.state.open);
  },
  format(label: string) {
    return `${label}: ${this.state.count} of ${this.hooks.total}`;
  },
  add(by: number) {
    this.setState(({ count }) => ({ count: count + by }));
    this.setState({ count: 'many' }); // ✗ Type 'string' is not assignable to type 'number'
    this.formt('x'); // ✗ Did you mean 'format'?
    this.format(by); // ✗ 'number' is not assignable to parameter of type 'string'
    return this.props.lable; // ✗ Did you mean 'label'?
  },
  useHooks({ start }: { start?: number }) {
    const [total] = useState(start ?? 0);
    return { total, reset: useCallback(() => this.add(0), []) };
  },
  first<Item>(items: Item[]) {
    is<number>()(this.hooks.total);
    return items[0];
  },
}).applyDecls();

const counter = createRef<InstanceType<typeof Counter>>();
export const counters = [
  <Counter label="a" step={1} start={2} ref={counter} onChange={(count) => is<number>()(count)} />,
  <Counter label="a" step={1} className="b" cls="c" mix={{ block: 'D' }} key="e" children="f" />,
  <Counter label="a" />, // ✗ Property 'step' is missing
  <Counter label="a" step={1} start="2" />, // ✗ Type 'string' is not assignable to type 'number'
  <Counter label="a" step={1} ref={createRef<HTMLElement>()} />, // ✗ is not assignable to type
  is<string | undefined>()(counter.current?.format('a')),
  is<number | undefined>()(counter.current?.first([1])),
  is<number | undefined>()(counter.current?.hooks.total),
  is<string>()(Counter.prototype.block),
];

// `this.__base` is the field below.
decl({
  block: 'Bases',
  mods(props: object, state: object) {
    return is<Mods | undefined>()(this.__base(props, state));
  },
  style() {
    return { ...is<CSSProperties | undefined>()(this.__base(this.props)), position: 'absolute', '--gap': 2 };
  },
  content(props: object) {
    this.__base(); // ✗ Expected 1-2 arguments
    return is<ReactNode>()(this.__base(props));
  },
  wrap(props: object, state: object, node: ReactNode) {
    return this.__base(props, state, <b>{node}</b>);
  },
  didMount() {
    this.__base(1); // ✗ Expected 0 arguments
  },
  componentDidUpdate(props, state) {
    this.__base(props, state);
  },
  didCatch(error, info) {
    this.__base(is<Error>()(error), info);
  },
  own() {
    is<unknown>()(this.__base(1, 2));
  },
});

// Results and values are checked.
decl({ block: 'A', mods: () => 5 }); // ✗ 'number' is not assignable
decl({ block: 'A', cls: 5 }); // ✗ 'number' is not assignable
decl({ block: 'A', didMount: true }); // ✗ 'boolean' is not assignable
decl({ tag: 'a' }); // ✗ Property 'block' is missing
decl({
  block: 'A',
  state: { user: { name: 'a' } },
  // ✗ is not assignable to type 'ReactNode'
  content() {
    return this.state.user;
  },
});
decl({
  block: 'A',
  tag: ({ href }: { href?: string }) => (href ? 'a' : Counter),
  style: () => ({ position: 'absolute' }),
  attrs: { onKeyDown: (event) => is<string>()(event.key) },
});

// The only function that needs it gets its parameters typed.
decl({
  block: 'Lone',
  mods: ({ a }: { a: number }) => ({ a }),
  attrs(props: { b: string }, state) {
    return { ...this.__base(props, state), title: is<string>()(this.props.b), id: is<number>()(this.props.a) };
  },
});
decl({ block: 'Lone', mods: ({ a }: { a: number }) => ({ a }), cls: ({ a }) => `a${is<number>()(a)}` });

// State and members that `willInit` sets.
decl({
  block: 'Init',
  willInit({ start }: { start: number }) {
    this.state = { count: start };
    this.state = { count: 'a' }; // ✗ Type 'string' is not assignable to type 'number'
    this.reset = this.reset.bind(this);
  },
  content: (_props: object, { count }: { count: number }) => count,
  reset() {
    this.setState({ count: this.props.start });
  },
});
decl({
  block: 'Init',
  willInit(this: Init<{ state: { open: boolean }; node: RefObject<HTMLElement | null> }>, props: { open: boolean }) {
    this.__base(props);
    this.state = { open: props.open };
    this.node = createRef();
  },
  didMount() {
    is<HTMLElement | null>()(this.node.current);
    is<boolean>()(this.state.open);
  },
});
decl({
  block: 'Init',
  willInit() {
    this.state = { undeclared: 1 };
    is<unknown>()(this.state.undeclared);
  },
});

// Hooks and predicates.
const Clock = declMod(
  { live: true },
  {
    block: 'Clock',
    useHooks: (props, state, active) => ({ now: is<boolean>()(active) ? 1 : 0, given: [props, state] }),
    content() {
      return is<number>()(this.hooks.now);
    },
  },
).applyDecls();
const Late = declMod(
  function ({ after }: { after: number }) {
    return is<number>()(this.hooks.now) > after;
  },
  { block: 'Late', useHooks: () => ({ now: Date.now() }) },
).applyDecls();
const Wide = declMod(
  { columns: 2, tone: '*', size: ({ size }: { size?: 's' | 'l' }) => size === 'l' },
  { block: 'Wide' },
).applyDecls();
declMod(
  {
    late() {
      return is<number>()(this.hooks.now) > 1;
    },
  },
  { block: 'Late', useHooks: () => ({ now: Date.now() }) },
);
declMod({ size: { s: true } }, { block: 'Wide' }); // ✗ is not assignable
export const modified = [
  <Clock live={false} />,
  <Late after={1} />,
  <Late after="1" />, // ✗ Type 'string' is not assignable to type 'number'
  <Wide columns={2} tone="dark" size="s" />,
  <Wide columns="2" tone={0} />,
  <Wide columns={3} />, // ✗ Type '3' is not assignable
  <Wide size="m" />, // ✗ Type '"m"' is not assignable
];

// Props that are a union stay one.
const Either = decl({
  block: 'Either',
  content: (props: { kind: 'text'; text: string } | { kind: 'count'; count: number }) => props.kind,
}).applyDecls();
export const either = [
  <Either kind="text" text="a" />,
  <Either kind="count" text="a" />, // ✗ Property 'text' does not exist
];

const Tone = createContext<'light' | 'dark'>('light');
createBem({ naming: 'origin' }).decl(
  {
    block: 'toned',
    mods() {
      return { tone: is<'light' | 'dark'>()(this.context) };
    },
  },
  { contextType: Tone },
);

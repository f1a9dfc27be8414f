import { decl, declMod, type Above } from 'bem-strata';
import { createRef, memo, type AllHTMLAttributes, type ButtonHTMLAttributes, type HTMLAttributes } from 'react';
import { is } from './is.js';

// `attrs` is checked for the layer's tag, as a value and as a result.
decl({ block: 'A', tag: 'button', attrs: { type: 'submit', disabled: true, 'aria-label': 'a', 'data-id': 1 } });
decl({ block: 'A', tag: 'button', attrs: { 'data-id': 1, key: 'a', ref: createRef<HTMLElement>() } });
decl({ block: 'A', tag: 'button', attrs: () => ({ type: 'submit' }) });
decl({ block: 'A', tag: 'button', attrs: ({ on }: { on: boolean }) => on && { type: on ? 'submit' : 'reset' } });
decl({ block: 'A', tag: 'button', attrs: (props: ButtonHTMLAttributes<HTMLButtonElement>) => props });
decl({ block: 'A', tag: 'svg', attrs: { viewBox: '0 0 1 1' } });
decl({ block: 'A', tag: 'input', attrs: { onChange: (event) => is<string>()(event.target.value) } });
decl({
  block: 'A',
  tag: 'button',
  attrs(props, state) {
    return { ...this.__base(props, state), type: 'submit', onClick: (event) => event.currentTarget.form };
  },
});
decl({
  block: 'A',
  tag: 'button',
  attrs() {
    return { ...this.__base(this.props), title: this.title() };
  },
  title() {
    return this.block;
  },
});
decl({ block: 'A', tag: 'button', attrs: { type: 'sbmit' } }); // ✗ "sbmit"
decl({ block: 'A', tag: 'button', attrs: { onClick: 1 } }); // ✗ 'number' is not assignable
decl({ block: 'A', tag: 'button', attrs: () => ({ type: 'sbmit' }) }); // ✗ "sbmit"
declMod({ type: 'link' }, { block: 'A', tag: 'a', attrs: { href: true } }); // ✗ not assignable

// What React renders alike passes.
decl({ block: 'A', tag: 'a', attrs: { href: null, tabIndex: '0', id: 1 } });
decl({ block: 'A', tag: 'a', attrs: { 'x-on': 'a', style: { '--gap': 1 } } });

// A `string` may hold a right value, so only a literal is held to the tag's list.
const widened = { type: 'submit', tabIndex: '0' };
decl({ block: 'A', tag: 'button', attrs: widened });
decl({ block: 'A', tag: 'button', attrs: { type: widened.type, 'aria-pressed': String(true) } });
decl({ block: 'A', tag: 'button', attrs: () => widened });
decl({ block: 'A', tag: 'button', attrs: (props: Record<string, string>) => props });
decl({ block: 'A', tag: 'button', attrs: (props: Record<string, unknown>) => props });
decl({ block: 'A', tag: 'button', attrs: (props: object) => props });
decl({ block: 'A', tag: 'button', attrs: (props: HTMLAttributes<HTMLElement>) => props });
decl({ block: 'A', tag: 'button', attrs: (props: AllHTMLAttributes<HTMLElement>) => props });
decl({ attrs: { type: 'submit' }, tag: 'button', block: 'A' });
declMod({ a: true }, { block: 'A' as Above<[]>, tag: 'button', attrs: ({ type }: { type: string }) => ({ type }) });
decl({ block: 'A', tag: 'button', attrs: ({ type }: { type: string }) => ({ type }) });
decl({ block: 'A', tag: 'button', attrs: ({ type }: { type?: string }) => (type === 'none' ? null : { type }) });
decl({
  block: 'A',
  tag: 'button',
  attrs(props: { type: string }) {
    return { ...this.__base(props), type: this.props.type };
  },
});
decl({
  block: 'A',
  tag: 'button',
  attrs() {
    return { type: this.kind() };
  },
  kind() {
    return this.block;
  },
});
decl({
  block: 'A',
  tag: 'button',
  // ✗ "sbmit"
  attrs() {
    return { title: this.block, type: 'sbmit' };
  },
});
decl({ block: 'A', tag: 'button', attrs: () => ({ type: 'sbmit', role: widened.type }) }); // ✗ "sbmit"
decl({ block: 'A', tag: 'button', attrs: { onClick: widened.type } }); // ✗ 'string' is not assignable
decl({ block: 'A', tag: 'button', attrs: { tabIndex: 'first' } }); // ✗ "first"

// A component, a custom element and a tag from another layer take anything.
const Link = ({ to }: { to: string }) => to;
decl({ block: 'A', tag: () => Link, attrs: { to: '/', type: 1 } });
decl({ block: 'A', tag: memo(Link), attrs: { to: '/' } });
decl({ block: 'A', tag: 'x-map', attrs: { zoom: 2 } });
decl({ block: 'A', attrs: { to: '/' } });

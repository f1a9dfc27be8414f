import { decl, declMod } from 'bem-strata';
import { createRef, memo, type ButtonHTMLAttributes } from 'react';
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
declMod({ type: 'link' }, { block: 'A', tag: 'a', attrs: { href: 1 } }); // ✗ 'number' is not assignable

// What React renders alike passes.
decl({ block: 'A', tag: 'a', attrs: { href: null, tabIndex: '0' } });

// A component, a custom element and a tag from another layer take anything.
const Link = ({ to }: { to: string }) => to;
decl({ block: 'A', tag: () => Link, attrs: { to: '/', type: 1 } });
decl({ block: 'A', tag: memo(Link), attrs: { to: '/' } });
decl({ block: 'A', tag: 'x-map', attrs: { zoom: 2 } });
decl({ block: 'A', attrs: { to: '/' } });

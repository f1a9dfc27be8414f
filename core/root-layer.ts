import { Component, type ElementType, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { BlockScope, ElemScope, scopedNode } from './block-scope.js';
import { addClasses, delimsFor } from './class-name.js';
import { addMix } from './mix.js';
import type { Instance, Members, Table } from './model.js';
import { addNodeProps } from './node-props.js';
import { ownClasses } from './own-classes.js';

const nothing = (): void => {};
let lastId = 0;

function bemClasses(instance: Instance, table: Table): string {
  const { props, state } = instance;
  const { members, stack } = table;
  const { entity } = stack;

  // Read on every render, because it may be assigned to the class at any time.
  const naming = instance.__self.__dangerouslySetNaming;
  if (naming !== table.naming) {
    table.delims = naming ? delimsFor(naming) : entity.delims;
    table.naming = naming;
    table.className = undefined;
  }

  const own = table.className ?? ownClasses(stack, table.delims, members.mods.call(instance, props, state));
  if (table.fixed) table.className = own;

  const mix = members.mix.call(instance, props, state);
  const added = members.addMix.call(instance, props, state);
  return mix || added ? addMix(own, table.delims, entity.name, entity.block, added ? [mix, added] : mix) : own;
}

/** Turns the fields into a node. Unless a layer may reshape it, the node comes in its block's scope. */
export function renderNode(instance: Instance, table: Table): ReactNode {
  const { props, state } = instance;
  const { members } = table;

  const node = addNodeProps({}, members.attrs.call(instance, props, state));
  const style = members.style.call(instance, props, state);
  // `attrs.style` is an object or nothing, as it is for React.
  if (style) node.style = { ...(node.style as object), ...style };

  // React reports a tag that it cannot render.
  const tag = (members.tag.call(instance, props, state) || 'div') as ElementType;
  const addsClasses = members.addBemClassName.call(instance, props, state);
  let className = addsClasses || addsClasses === undefined ? bemClasses(instance, table) : '';
  className = addClasses(className, members.cls.call(instance, props, state));
  node.className = addClasses(addClasses(className, node.className), props.className) || undefined;
  node.children = members.content.call(instance, props, state);

  const { block, elem } = table.stack.entity;
  if (!table.reshapes) return scopedNode(tag, node, elem ? ElemScope : BlockScope, block);
  return members.wrap.call(instance, props, state, members.replace.call(instance, props, state) || jsx(tag, node));
}

/** What lies below the lowest `decl`: the default of every field. */
export const rootLayer = {
  __constructor(this: Instance & { willInit(props: Members): void }, props: Members, context: unknown): void {
    Component.call(this, props, context);
    // A layer may have given the first state as a field.
    this.state ??= {};
    this.__table = undefined;
    this.willInit(props);
  },
  willInit: nothing,
  tag: nothing,
  attrs: nothing,
  style: nothing,
  mods: nothing,
  addMix: nothing,
  replace: nothing,
  addBemClassName: (): boolean => true,
  mix: (props: Members): unknown => props.mix,
  cls: (props: Members): unknown => props.cls,
  content: (props: Members): unknown => props.children,
  wrap: (_props: Members, _state: Members, node: ReactNode): ReactNode => node,
  getChildContext: (): object => ({}),
  render(this: Instance): ReactNode {
    // Only the class's own `render` leads here, and it has set the table.
    return renderNode(this, this.__table as Table);
  },
  generateId(this: Instance, key = 'uniq'): string {
    const ids = (this.__ids ??= new Map<string, string>());
    const id = ids.get(key) ?? key + ++lastId;
    ids.set(key, id);
    return id;
  },
};

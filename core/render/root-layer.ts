import type { ReactNode } from 'react';
import { addEntity, addMods, delimsFor, NO_CLASSES } from './class-name.js';
import { VALUE_FIELDS } from '../layers/fields.js';
import { addMix } from './mix.js';
import type { ClassList, Instance, Members, Table } from '../model.js';
import type { Delims } from '../naming.js';
import { classNameOf, createNode, nodeFrom } from './node.js';
import { Component } from '../react.js';

export interface ForwardingInstance extends Instance {
  /** Set by `forward`, to put the caller's props and ref on the node. */
  __forward?: (node: Members, tag: unknown, props: Members) => void;
}

let lastId = 0;
const nextId = (): number => ++lastId;

/** The classes of the bases, the entity and its modifiers. */
function ownClasses(instance: Instance, table: Table, delims: Delims): ClassList {
  const { members, entity, bases } = table;
  const isUsual = delims === entity.delims;
  if (isUsual && table.fixedClasses) return table.fixedClasses;

  let list = NO_CLASSES;
  for (const base of bases) list = addEntity(list, delims, base);
  // A copy is quicker to loop over, as in `nodeFrom`.
  const mods = Object.assign({}, members.mods.call(instance, instance.props, instance.state));
  list = addMods(addEntity(list, delims, entity), delims, entity, mods);
  if (isUsual && table.hasFixedClasses) table.fixedClasses = list;
  return list;
}

function bemClasses(instance: Instance, table: Table): ClassList {
  const { props, state } = instance;
  const { members, entity } = table;
  // Read on every render, because it may be assigned to the class at any time.
  const delims = delimsFor(instance.__self.__dangerouslySetNaming, entity.delims);
  const own = ownClasses(instance, table, delims);
  const mix = members.mix.call(instance, props, state);
  const added = members.addMix.call(instance, props, state);
  return addMix(own, delims, entity, added ? [mix, added] : mix);
}

/** Turns the fields into a node. Unless a layer may reshape it, the node comes in its block's scope. */
export function renderNode(instance: ForwardingInstance, table: Table): ReactNode {
  const { props, state } = instance;
  const { members } = table;

  const node = nodeFrom(members.attrs.call(instance, props, state));
  const style = members.style.call(instance, props, state);
  // `attrs.style` is an object or nothing, as it is for React.
  if (style) node.style = { ...(node.style as object), ...style };

  const tag = members.tag.call(instance, props, state);
  const addBemClassName = members.addBemClassName.call(instance, props, state) ?? true;
  const bem = addBemClassName ? bemClasses(instance, table) : NO_CLASSES;
  node.className = classNameOf(bem, members.cls.call(instance, props, state), node.className, props.className);
  node.children = members.content.call(instance, props, state);
  instance.__forward?.(node, tag, props);

  if (!table.reshapes) return createNode(tag, node, table.entity);
  const element = members.replace.call(instance, props, state) || createNode(tag, node);
  return members.wrap.call(instance, props, state, element);
}

/** What lies below the lowest `decl`: the default of every field. */
export const rootLayer = {
  __constructor(this: Instance, props: Members, context: unknown): void {
    Component.call(this, props, context);
    // A layer may have given the first state as a field.
    this.state ??= {};
    this.willInit(props);
  },
  ...VALUE_FIELDS,
  hooks: {},
  willInit() {},
  __getChildContext: (): object => ({}),

  generateId(this: Instance, key = 'uniq'): string {
    // The prefix keeps a key such as `constructor` clear of what every object has.
    const slot = `_${key}`;
    this.__ids ??= {};
    this.__ids[slot] ??= key + nextId();
    return this.__ids[slot];
  },
};

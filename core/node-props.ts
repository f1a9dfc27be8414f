import type { Members } from './model.js';

const BEM_PROPS = new Set('block elem mods elemMods mix cls tag attrs addBemClassName'.split(' '));

/** Copies props for the node, leaving out those that describe the entity. */
export function addNodeProps(node: Members, props: Members | undefined): Members {
  for (const name in props) if (!BEM_PROPS.has(name)) node[name] = props[name];
  return node;
}

// The default export of a BEM import.
import { defaultOf, isComponent } from './loaded-files.js';
import { isDeclaration, type Declaration, type Parts } from './parts.js';

/** The declaration behind each component that an import has given. */
export const declarations = new WeakMap<object, Declaration>();
const emptyDecls = new WeakMap<object, Map<string, Declaration>>();

function declareEmpty({ name, empty }: Parts): Declaration | undefined {
  if (!empty) return undefined;
  const [decl, fields, statics] = empty;
  const made = emptyDecls.get(decl) ?? new Map<string, Declaration>();
  emptyDecls.set(decl, made);
  if (!made.has(name)) made.set(name, decl(fields, statics));
  return made.get(name);
}

/** The topmost default export. Above a declaration only a component counts, since any CommonJS file has one. */
export function valueOf(parts: Parts): unknown {
  const { scripts, mods = [], given } = parts;
  if (given) return given.default;
  const empty = declareEmpty(parts);
  const values = (empty && scripts.length === 0 ? mods.flat() : scripts).map(defaultOf).reverse();
  const declaration = values.find(isDeclaration) ?? empty;
  if (!declaration) return values.find((value) => value !== undefined);
  const top = values.find((value) => value === declaration || isComponent(value));
  const component: object = top && top !== declaration ? top : declaration.applyDecls();
  // A plain component that renders the declared one gets its modifiers too.
  if (component !== top || parts.takingBelow) declarations.set(component, declaration);
  return component;
}

// What the code generated for a BEM import calls. It reaches a store only through the declarations that it is given,
// so it serves `createBem` stores too, and a bundle may hold it while the rest of the package stays external.
import { addClassOnly, type ClassOnly } from './class-only.js';
import { isDevelopment } from '../development.js';
import { checkOneStore, warnOfMisspeltEntity } from './link-checks.js';
import type { Entity, Layer, Members } from '../model.js';
import { defaultOf, isComponent, read } from './namespaces.js';

// A bundler drops these unless an import needs them.
export { translator } from './translator.js';
export { asModule, exportsOf } from './namespaces.js';

/** The loaded files of one import. */
interface Parts {
  /** The block or the element. */
  readonly name: string;
  /** Its scripts, weakest first. */
  readonly scripts: readonly Members[];
  /** Whether `scripts` only lead to the entity, whose own import has the last word. */
  readonly partial?: boolean;
  readonly mods?: readonly (readonly Members[])[];
  /** Never read: being named here keeps them in the bundle. */
  readonly styles?: readonly Members[];
  /** Never read: what generators' code has given. */
  readonly effects?: readonly unknown[];
  /** The module whose default export the import gives as it is, in place of the scripts'. */
  readonly given?: Members;
  readonly classOnly?: readonly ClassOnly[];
  /** A `decl` and its arguments, for an entity whose scripts give no component. */
  readonly empty?: readonly [decl: (fields: object, statics: object) => Declaration, fields: object, statics: object];
}

interface Declaration {
  applyDecls(): object;
  readonly __link?: { readonly layer: Layer; readonly refresh: (entity: Entity) => void };
}

interface Waiter {
  readonly parts: Parts;
  readonly assign?: (value: unknown) => void;
  value?: unknown;
}

const declarations = new WeakMap<object, Declaration>();
const emptyDecls = new WeakMap<object, Map<string, Declaration>>();
/** By entity, the imports that were linked inside a cycle, before all its scripts had run. */
const waiting = new Map<string, Waiter[]>();
let isSweepDue = false;

const isDeclaration = (value: unknown): value is Declaration => typeof Object(value).applyDecls === 'function';

function mayBeRunning(namespace: Members | undefined): boolean {
  if (namespace === undefined) return true;
  const value = defaultOf(namespace);
  // The exports of a CommonJS module start as an empty object.
  return value === undefined
    ? 'default' in Object(namespace)
    : Object(value).constructor === Object && !Object.keys(Object(value))[0];
}

/** Inside a cycle an upper level's script may run before a lower one has finished. This restores level order. */
function sortLayers(scripts: readonly Members[]): void {
  const links = scripts.map(defaultOf).flatMap((value) => (isDeclaration(value) && value.__link) || []);
  if (!links[0] || links.length < 2) return;
  const {
    layer: { entity },
    refresh,
  } = links[0];
  const layers = [...new Set(links.map(({ layer }) => layer))].filter((layer) => entity.layers.includes(layer));
  const places = layers.map((layer) => entity.layers.indexOf(layer)).sort((a, b) => a - b);
  if (layers.every((layer, index) => entity.layers[places[index] as number] === layer)) return;
  // There is one place for each layer, here and above.
  layers.forEach((layer, index) => (entity.layers[places[index] as number] = layer));
  if (layers.some(({ wrapper }) => wrapper)) entity.wrapped = [];
  refresh(entity);
}

function declareEmpty({ name, empty }: Parts): Declaration | undefined {
  if (!empty) return undefined;
  const [decl, fields, statics] = empty;
  const made = emptyDecls.get(decl) ?? new Map<string, Declaration>();
  emptyDecls.set(decl, made.set(name, made.get(name) ?? decl(fields, statics)));
  return made.get(name);
}

/** The topmost default export. Above a declaration only a component counts, since any CommonJS file has one. */
function valueOf(parts: Parts): unknown {
  const { scripts, mods = [], given } = parts;
  if (given) return given.default;
  const empty = declareEmpty(parts);
  const values = (empty && scripts.length === 0 ? mods.flat() : scripts).map(defaultOf).reverse();
  const declaration = values.find(isDeclaration) ?? empty;
  const top = values.find((value) => (declaration ? value === declaration || isComponent(value) : value !== undefined));
  if (!declaration || (top && top !== declaration)) return top;
  const component = declaration.applyDecls();
  declarations.set(component, declaration);
  return component;
}

function give(waiter: Waiter, value: unknown): void {
  if (value === undefined || value === waiter.value) return;
  waiter.value = value;
  const { classOnly } = waiter.parts;
  const link = declarations.get(Object(value))?.__link;
  if (link && classOnly && addClassOnly(link.layer.entity, classOnly)) link.refresh(link.layer.entity);
  waiter.assign?.(value);
}

function retry(waiter: Waiter): void {
  const { name, scripts, mods = [] } = waiter.parts;
  const entities = [scripts, ...mods].flat().flatMap((script) => {
    const value = defaultOf(script);
    return (isDeclaration(value) ? value : declarations.get(Object(value)))?.__link?.layer.entity ?? [];
  });
  checkOneStore(name, entities);
  if (isDevelopment) if (process.env.NODE_ENV !== 'production') warnOfMisspeltEntity(name, entities);
  [scripts, ...mods].forEach(sortLayers);
  give(waiter, valueOf(waiter.parts));
}

/** A cycle may be entered through a level file itself. Then no import of the entity comes to end the wait. */
function sweep(): void {
  isSweepDue = false;
  for (const [name, waiters] of waiting) {
    waiters.forEach(retry);
    // Top-level `await` may hold a script up for longer.
    const left = waiters.filter(({ value, assign }) => assign && value === undefined);
    if (left.length > 0) waiting.set(name, left);
    else waiting.delete(name);
  }
}

/** Makes an import's default export, and hands it to `assign`: now, and again if a cycle ends with another. */
export function link(parts: Parts, assign?: (value: unknown) => void): void {
  const { name, scripts, partial, classOnly } = parts;
  const waiter: Waiter = { parts, assign };
  retry(waiter);

  const others = waiting.get(name) ?? [];
  if (!partial) others.forEach((other) => give(other, waiter.value));
  if (waiter.value !== undefined && !scripts.some(mayBeRunning)) {
    if (!partial) waiting.delete(name);
  } else if (assign || classOnly) {
    others.push(waiter);
    waiting.set(name, others);
    if (!isSweepDue) void Promise.resolve().then(sweep);
    isSweepDue = true;
  }
}

/** Called when a script of the entity has run, by code that expands imports in place. */
export function settle(name: string): void {
  waiting.get(name)?.forEach(retry);
}

/** The live namespace of an import: the named exports of `top`, and the default export. */
export function namespace(parts: Parts, top: Members = {}): Members {
  link(parts);
  const live = Object.defineProperty({}, '__esModule', { value: true });
  for (const name of new Set(['default', ...Object.keys(Object(top))])) {
    const get = name === 'default' ? (): unknown => valueOf(parts) : (): unknown => top[name];
    if (name !== '__esModule') Object.defineProperty(live, name, { get, enumerable: true });
  }
  return live;
}

/**
 * What `require()` of a BEM import gives. Written by hand, it wants the component. Compiled from an `import`, it
 * wants `default` and the named exports. So a component is given itself, and carries the others.
 */
export function required(exports: Members): unknown {
  const value = read(exports, 'default');
  if (value === undefined) return exports;
  const lacking = Object.keys(exports).filter(
    (name) => name !== 'default' && Object(value)[name] !== read(exports, name),
  );
  if (!isComponent(value)) return lacking.length > 0 ? exports : value;
  // A static keeps its place, but nothing depends on the name that every function has.
  const isTaken = (name: string): boolean => name !== 'name' && name in value;
  if (!Object.isExtensible(value) || (!declarations.has(value) && lacking.some(isTaken))) return exports;

  for (const name of ['default', ...lacking]) {
    if (isTaken(name)) continue;
    Object.defineProperty(value, name, {
      get: () => (name === 'default' ? value : exports[name]),
      // A later layer may bring a static of the same name.
      set: (own) => Object.defineProperty(value, name, { value: own, writable: true }),
      enumerable: name !== 'default',
      configurable: true,
    });
  }
  return value;
}

/** Runs `import()` calls one after another, since the order of evaluation is the order of layers. */
export async function loadInOrder(loaders: readonly (() => Promise<Members>)[]): Promise<Members[]> {
  const loaded: Members[] = [];
  for (const load of loaders) loaded.push(await load());
  return loaded;
}

// What generated code hands to `link`.
import type { Entity, Layer, Members } from '../model.js';
import type { ClassOnly } from './class-only.js';

/** The loaded files of one import. */
export interface Parts {
  /** The block or the element. */
  readonly name: string;
  /** Its scripts, weakest first. */
  readonly scripts: readonly Members[];
  /** Whether `scripts` only lead to the entity, whose own import has the last word. */
  readonly partial?: boolean;
  /** Whether `scripts` is the importer. It is still running, although a hoisted function may make it look finished. */
  readonly self?: boolean;
  /** Whether `scripts` are those under the importer, and make the import's value by themselves. */
  readonly below?: boolean;
  /** The places in `scripts` of those that use the default export from below. */
  readonly takingBelow?: readonly number[];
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

export interface Declaration {
  applyDecls(): object;
  readonly __link?: { readonly layer: Layer; readonly refresh: (entity: Entity) => void };
}

export const isDeclaration = (value: unknown): value is Declaration => typeof Object(value).applyDecls === 'function';

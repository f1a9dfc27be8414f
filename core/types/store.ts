import type { ComponentType } from 'react';
import type { BemComponent } from './bem.js';

type Fields = { block: string; elem?: string } & Record<string, unknown>;
type Statics = Record<string, unknown>;
type Declared = ComponentType<Record<string, unknown>>;
type Wrapper = (component: Declared) => Declared;

/** What `decl` and `declMod` return. */
export interface Declaration {
  /** Gives the entity's component, with all its layers. */
  applyDecls(): Declared;
}

export interface Store {
  decl(fields: Fields, statics?: Statics | Wrapper, wrapper?: Wrapper): Declaration;
  decl(base: Declared | Declared[], fields: Fields, statics?: Statics | Wrapper, wrapper?: Wrapper): Declaration;
  declMod(predicate: object, fields: Fields, statics?: Statics): Declaration;
  Bem: BemComponent;
}

// The answer to "what does this import mean here?": files in order, what makes the component, and what is wrong.
import type { Naming } from '../../core/naming';
import type { Entity } from '../notation/entity';
import type { Request } from '../notation/specifier';
import type { Dependencies, LevelFile } from '../project/level-index';
import type { Faults } from './faults';
import type { Code } from './read-expression';

export interface Generated {
  /** The expression that gives the import's exports, if a generator makes them. */
  readonly value?: Code;
  /** The other technologies' expressions, which only run. */
  readonly effects: readonly Code[];
}

export interface Plan extends Faults {
  readonly owner: Entity;
  /** The import that stands in for the owner's scripts. It is loaded before `files`. */
  readonly base?: Request;
  /** Everything to load, in order. */
  readonly files: readonly LevelFile[];
  /** Those of `files` that give the default export, weakest first. */
  readonly scripts: readonly LevelFile[];
  /** Whether `scripts` is the importer at most: a script never pulls in its own entity's other scripts. */
  readonly partial: boolean;
  /** Those of `files` that are modifiers' scripts, by modifier. */
  readonly modScripts: readonly (readonly LevelFile[])[];
  /** Modifiers with styles only, which have no script to add their class. */
  readonly classOnly: readonly Entity[];
  /** Set when no script gives a component, so that an empty `decl` has to. */
  readonly emptyDecl?: { readonly naming?: Naming };
  /** The file whose named exports the import has, unless `base` gives them. */
  readonly top?: LevelFile;
  /** For `t:i18n`: the names that the entity's keyset may have in `files`. */
  readonly keysets?: readonly string[];
  /** What the user's generators have made of the files. */
  readonly generated?: Generated;
  readonly dependencies: Dependencies;
}

export interface PlanOptions {
  /** The importing script, when the import is static and names the script's own block or element. */
  readonly own?: LevelFile;
  /** Whether the host can load one import from another. If it can, modifiers build on their owner's import. */
  readonly hasModules?: boolean;
  /** Whether the importer is known to take nothing from the import. */
  readonly isBare?: boolean;
}

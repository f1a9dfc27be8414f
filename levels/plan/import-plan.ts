// The answer to "what does this import mean here?": files in order, what makes the component, and what is wrong.
import type { Naming } from '../../core/naming';
import type { Entity } from '../notation/entity';
import type { Request } from '../notation/specifier';
import type { Dependencies, LevelFile } from '../project/level-index';
import type { Exporter } from './exporters';
import type { Faults } from './faults';
import type { Plain } from './plain-modules';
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
  /** The files whose named exports the import has, unless `base` gives them. */
  readonly exporters: readonly Exporter[];
  /** Set when the import needs no runtime, because all its scripts are plain modules. */
  readonly plain?: Plain;
  /** Whether `scripts` is the importer, which stands in for the entity until that has loaded. */
  readonly isSelf?: boolean;
  /** Whether `scripts` are those under the importer, so that the entity's own value is not the import's. */
  readonly isBelow?: boolean;
  /** The places in `scripts` of those that render what lies below, and of which only a run tells whether they may. */
  readonly takingBelow?: readonly number[];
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
  /** Whether the importer's source has an `import`, whatever a transform has made of it. */
  readonly isWrittenAsImport?: boolean;
}

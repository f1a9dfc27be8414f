// A script that takes `typeof` an import of its own entity cannot be a part of that import's type.
import { haveSameOwner } from '../notation/entity';
import type { LevelFile } from '../project/level-index';
import { isFault, parseSpecifier } from '../notation/specifier';
import type { Meaning } from './meaning';
import { outlineOf } from './outline';

const ownQueriesOf = ({ path, entity }: LevelFile): string[] =>
  outlineOf(path).uses.flatMap(({ specifier, isQueried }) => {
    const request = isQueried && parseSpecifier(specifier, () => entity);
    return request && !isFault(request) && haveSameOwner(request.owner, entity) ? specifier : [];
  });

/** The scripts that would make the type of `specifier` depend on itself. */
export function circularScripts(specifier: string, { scripts, modScripts }: Meaning): LevelFile[] {
  const all = [...scripts, ...modScripts];
  // Two scripts may also reach each other through two spellings.
  return all.some((script) => ownQueriesOf(script).includes(specifier))
    ? all.filter((script) => ownQueriesOf(script).length > 0)
    : [];
}

export function without(meaning: Meaning, dropped: readonly LevelFile[]): Meaning {
  const rest = (files: readonly LevelFile[]): LevelFile[] => files.filter((file) => !dropped.includes(file));
  return { ...meaning, scripts: rest(meaning.scripts), modScripts: rest(meaning.modScripts) };
}

// A script that takes `typeof` an import of its own entity cannot be a part of that import's type.
import type { LevelFile } from '../project/level-index';
import type { Meaning } from './meaning';
import { ownRequest } from './merge-exports';
import { outlineOf } from './outline';

/** What lies below a script never includes it. */
const ownQueriesOf = (script: LevelFile): string[] =>
  outlineOf(script.path).uses.flatMap(({ specifier, isQueried }) => {
    const request = isQueried && ownRequest(specifier, script);
    return request && !request.below ? specifier : [];
  });

/** The scripts whose types are made from the whole entity, and so from the scripts above them too. */
export const selfTyped = ({ scripts, modScripts }: Meaning): LevelFile[] =>
  [...scripts, ...modScripts].filter((script) => ownQueriesOf(script).length > 0);

/** The scripts that would make the type of `specifier` depend on itself. */
export function circularScripts(specifier: string, meaning: Meaning): LevelFile[] {
  const all = selfTyped(meaning);
  // Two scripts may also reach each other through two spellings.
  return all.some((script) => ownQueriesOf(script).includes(specifier)) ? all : [];
}

export function without(meaning: Meaning, dropped: readonly LevelFile[]): Meaning {
  const rest = (files: readonly LevelFile[]): LevelFile[] => files.filter((file) => !dropped.includes(file));
  return { ...meaning, scripts: rest(meaning.scripts), modScripts: rest(meaning.modScripts) };
}

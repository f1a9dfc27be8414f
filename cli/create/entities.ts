// From the names and flags of `bem create` to entities.
import {
  BemError,
  ENTITY_PARTS,
  isFault,
  isImportable,
  isSameEntity,
  nameIn,
  ownerOf,
  parseSpecifier,
  readFileName,
  type Entity,
  type LevelNaming,
} from '../../levels';

/** A command line that lacks something, as opposed to a fault in the project. */
export class UsageError extends BemError {}

export type Parts = { readonly [Part in keyof Entity]-?: readonly string[] };

const PLACE = 'bem create';
const WORDS = { block: 'block', elem: 'element', mod: 'modifier', val: 'value' };
const SAMPLE = { block: 'Block', elem: 'Elem', mod: 'mod', val: 'value' };

const readName = (name: string, naming: LevelNaming): Entity | undefined =>
  readFileName([], name, { naming, scheme: 'flat' })?.entity;

function invalid(what: string, name: string, { delims, wordPattern }: LevelNaming): BemError {
  const shown = JSON.stringify(name);
  if (/[\\/]|^\.\./.test(name)) {
    const cause = `The ${what} ${shown} is a path, which would leave the level.`;
    return new BemError({ place: PLACE, cause, fix: 'Give a plain name, and pick the level with -l.' });
  }
  const fix = `On this level a name looks like ${nameIn(delims, SAMPLE)}, and each word matches ${wordPattern}.`;
  return new BemError({ place: PLACE, cause: `${shown} is not a valid ${what}.`, fix });
}

/** An entity must be fit for an import too, and its name must read back as itself. */
export function checkEntity(entity: Entity, naming: LevelNaming): void {
  const pattern = new RegExp(`^(?:${naming.wordPattern})$`);
  for (const part of ENTITY_PARTS) {
    const word = entity[part];
    if (word === undefined) continue;
    if (!isImportable({ block: word }) || !pattern.test(word)) throw invalid(`${WORDS[part]} name`, word, naming);
  }
  const name = nameIn(naming.delims, entity);
  const read = readName(name, naming);
  if (!read || !isSameEntity(read, entity)) throw invalid('name', name, naming);
}

export function checkTech(tech: string): void {
  const request = parseSpecifier(`b:x t:${tech}`, () => undefined);
  if (!isFault(request) && request.tech === tech) return;
  const fix = 'Write it as the ending of its files, such as css or deps.js.';
  throw new BemError({ place: PLACE, cause: `${JSON.stringify(tech)} is not a valid technology.`, fix });
}

/** The entity whose folder lies at these steps from a level. */
export function entityOfFolders([block, ...rest]: readonly string[], naming: LevelNaming): Entity | undefined {
  if (block === undefined || block.includes('.')) return undefined;
  const { elemDirPrefix, modDirPrefix } = naming;
  const after = (prefix: string, folder = ''): string | undefined =>
    folder.startsWith(prefix) && /^[^-_.][^.]*$/.test(folder.slice(prefix.length))
      ? folder.slice(prefix.length)
      : undefined;
  const elem = after(elemDirPrefix, rest[0]);
  return { block, elem, mod: after(modDirPrefix, rest[elem ? 1 : 0]) };
}

/** Reads `Button-Text_size_s`. In a block's folder, a name may start at a delimiter: `_size_s`. */
export function entityOfName(name: string, naming: LevelNaming, around: Entity | undefined): Entity {
  const { delims } = naming;
  const starts = around ? [nameIn(delims, ownerOf(around)), around.block] : [];
  const isShort = name.startsWith(delims.elem) || name.startsWith(delims.mod);
  const entity = (isShort ? starts : ['']).map((start) => readName(start + name, naming)).find(Boolean);
  if (!entity || /[@\\/]/.test(name)) throw invalid('name', name, naming);
  return entity;
}

/** Every combination of the parts. Those to the left of the first that is given come from `around`. */
export function entitiesOfParts(parts: Parts, around: Entity | undefined): Entity[] {
  const first = ENTITY_PARTS.findIndex((part) => parts[part].length > 0);
  if (first < 0) return [];
  const [blocks = [], elems = [], mods = [], vals = []] = ENTITY_PARTS.map((part, index) =>
    parts[part].length > 0 ? parts[part] : [index < first ? around?.[part] : undefined],
  );
  const missing = (what: string, flag: string): never => {
    const fix = `Name it with ${flag}, or run the command in its folder.`;
    throw new UsageError({ place: PLACE, cause: `No ${what} is given.`, fix });
  };
  if (parts.val.length > 0 && mods.some((mod) => mod === undefined)) missing('modifier', '-m');
  const owners = blocks.map((block) => block ?? missing('block', '-b'));
  return owners.flatMap((block) =>
    elems.flatMap((elem) => mods.flatMap((mod) => vals.map((val) => ({ block, elem, mod, val })))),
  );
}

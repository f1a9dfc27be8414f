// What an import asks for that is not on disk, or is there twice.
import { dirname } from 'node:path';
import { ENTITY_PARTS, haveSameOwner, isSameEntity, notationOf, type Entity } from '../notation/entity';
import type { Dependencies, LevelFile } from '../project/level-index';
import { nearestName } from '../nearest-name';
import type { Project } from '../project/project';
import { isImportable, type Fault, type Request } from '../notation/specifier';
import { misnamedFiles } from '../strays/misnamed-files';
import { allMods } from './chosen-mods';

export interface Faults {
  readonly error?: Fault;
  readonly warnings: readonly Fault[];
}

/** Corrects the name part by part: the block, then its element, and so on. */
function nearestEntity(project: Project, wanted: Entity, extensions: readonly string[]): Entity | undefined {
  const blocks = project.blockNames();
  const block = blocks.has(wanted.block) ? wanted.block : nearestName(wanted.block, blocks);
  let entities = (block ? project.filesOfBlock(block) : [])
    .filter(({ entity, extension }) => extensions.includes(extension) && isImportable(entity))
    .map(({ entity }) => entity);

  for (const part of ENTITY_PARTS.slice(1)) {
    const name = wanted[part];
    const names = entities.flatMap((entity) => entity[part] ?? []);
    const nearest = name && (names.includes(name) ? name : (nearestName(name, names) ?? ''));
    entities = entities.filter((entity) => entity[part] === nearest);
  }
  return entities[0];
}

function hintFor(project: Project, wanted: Entity, extensions: readonly string[]): Omit<Fault, 'cause'> {
  const pathsAmong = (files: readonly LevelFile[]): string =>
    files.flatMap(({ entity, path }) => (isSameEntity(entity, wanted) ? project.shown(path) : [])).join(', ');

  const foreign = pathsAmong(project.foreignFilesOfBlock(wanted.block));
  if (foreign) return { fix: `Only other platforms have it: ${foreign}.` };
  const otherTechs = pathsAmong(project.filesOfBlock(wanted.block));
  if (otherTechs) {
    return { fix: `It has other technologies only: ${otherTechs}. See the options "techs" and "techMap".` };
  }

  const stray = misnamedFiles(project, wanted.block).find(({ meant }) => meant && isSameEntity(meant, wanted));
  if (stray) return { fix: `${project.shown(stray.path)} seems meant for it. ${stray.fix}` };

  const nearest = nearestEntity(project, wanted, extensions);
  if (!nearest) return { fix: 'Check the name, or create the file.' };
  const onlyCase = notationOf(nearest).toLowerCase() === notationOf(wanted).toLowerCase();
  return {
    fix: `Did you mean "${notationOf(nearest)}"?${onlyCase ? ' Only the letter case differs.' : ''}`,
    nearest: { wrong: wanted, right: nearest },
  };
}

function missing(project: Project, wanted: Entity, extensions: readonly string[], tech?: string): Fault {
  const { levels } = project.config;
  const kind = wanted.mod ? 'modifier' : wanted.elem ? 'element' : 'block';
  return {
    cause:
      `The ${kind} "${notationOf(wanted)}" has no ${tech ? `"${tech}" ` : ''}file on any level. ` +
      `Levels searched: ${levels.map(({ path }) => project.shown(path)).join(', ')}.`,
    ...hintFor(project, wanted, extensions),
  };
}

const SCHEME_HINT = ` If the outer one only passes the other on, state scheme: 'nested' for the level, and it is not read.`;

/** Two scripts in one place have no order between them. `scripts` are one entity's, weakest first. */
export function twoScripts(project: Project, scripts: readonly LevelFile[]): Fault | undefined {
  for (const [index, second] of scripts.entries()) {
    const first = scripts[index - 1];
    if (first?.level !== second.level || first.layer !== second.layer) continue;
    const isOutside = dirname(first.path) !== dirname(second.path);
    return {
      cause:
        `"${notationOf(second.entity)}" has two scripts on one level: ` +
        `${project.shown(first.path)} and ${project.shown(second.path)}.`,
      fix: `Remove one of them, or move it to another level.${isOutside ? SCHEME_HINT : ''}`,
    };
  }
  return undefined;
}

export function findMissing(project: Project, { owner, mods, tech }: Request, dependencies: Dependencies): Faults {
  const asked = tech ? project.extensionsOf(tech) : [];
  const known = [...project.knownExtensions, ...asked];
  // `m:size` is there when `_size_s` is.
  const answers =
    (wanted: Entity, extensions: readonly string[]) =>
    ({ entity, extension }: LevelFile): boolean =>
      haveSameOwner(entity, wanted) &&
      entity.mod === wanted.mod &&
      (wanted.val === undefined || entity.val === wanted.val) &&
      extensions.includes(extension);

  const files = project.filesOfBlock(owner.block);
  const isHere = (wanted: Entity, extensions: readonly string[]): boolean =>
    (wanted.mod && !wanted.val ? files : project.filesOfEntity(wanted)).some(answers(wanted, extensions));
  const isAnywhere = (wanted: Entity, extensions: readonly string[]): boolean => {
    if (isHere(wanted, extensions)) return true;
    project.watch(wanted, extensions, project.config.otherLevels, dependencies);
    return project.foreignFilesOfBlock(owner.block).some(answers(wanted, extensions));
  };

  const all = [owner, ...mods];
  const booleans = mods.map(({ mod }) => ({ ...owner, mod }));
  for (const entity of all) project.watch(entity, known, project.config.levels, dependencies);
  const hasBoolean = booleans.some((mod) => project.filesOfEntity(mod).some(answers(mod, known)));
  const brought = project.config.wholeBlocks ? allMods(project, owner) : [];
  if (!hasBoolean && brought.length === 0 && !all.some((entity) => isHere(entity, known))) {
    return { error: missing(project, owner, known), warnings: [] };
  }

  const warnings = mods.filter((mod) => !isAnywhere(mod, known)).map((mod) => missing(project, mod, known));
  if (tech && warnings.length === 0 && ![...all, ...booleans, ...brought].some((entity) => isAnywhere(entity, asked))) {
    warnings.push(missing(project, owner, asked, tech));
  }
  return { warnings };
}

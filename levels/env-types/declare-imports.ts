// The declarations for all BEM imports of a project. One specifier has one type, whichever file it stands in.
import { dirname, join, relative } from 'node:path';
import type { Problem } from '../error';
import { realPath } from '../files/listing';
import { PACKAGE_NAME, packageNameFrom } from '../files/package-name';
import { notationOf, ownerOf } from '../notation/entity';
import { isImportable } from '../notation/specifier';
import type { LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import { isTypeScript, typesOf } from '../scripts/resolve-script';
import { adviseLabels } from './below-labels';
import { declareExactly, declareLoosely, type Writer } from './declare-module';
import { linkedLines, type Line } from './editor-links';
import { importTypeFrom } from './import-type';
import { meaningOf, type Meaning } from './meaning';
import type { Occurrence, Occurrences } from './occurrences';
import { circularScripts, selfTyped, without } from './self-reference';

export interface Declarations {
  readonly modules: readonly (readonly Line[])[];
  readonly warnings: readonly Problem[];
}

interface Context extends Pick<Occurrences, 'bySpecifier'> {
  readonly project: Project;
  readonly writer: Writer;
  readonly warnings: Problem[];
}

function writerFor({ config }: Project, file: string): Writer {
  const realLevels = new Map(config.levels.map(({ path }) => [path, realPath(path)]));
  return {
    packageName: packageNameFrom(dirname(file), config.root) ?? PACKAGE_NAME,
    importType: importTypeFrom(realPath(file)),
    pathOf: ({ level, path }) => {
      const real = realLevels.get(level.path) ?? level.path;
      return real === level.path ? path : join(real, relative(level.path, path));
    },
  };
}

/** With no taker, any meaning will do. */
const meaningsAmong = (takers: readonly Occurrence[], all: readonly Occurrence[]): Meaning[] => [
  ...new Set((takers.length > 0 ? takers : all.slice(0, 1)).map(({ meaning }) => meaning)),
];

/** TypeScript does not read JavaScript that has a declaration file beside it. */
const needsType = ({ isBare, importer: { path } }: Occurrence): boolean => !isBare && (typesOf(path) ?? path) === path;

/** This platform's files decide. Those of the others have a say only in a specifier that is theirs alone. */
function declareBelow(specifier: string, all: readonly Occurrence[], context: Context): string {
  const { project, writer, warnings, bySpecifier } = context;
  const takers = all.filter(needsType);
  const ours = takers.filter(({ importer }) => !importer.isForeign);
  const meanings = meaningsAmong(ours.length > 0 ? ours : takers, all);
  const [only] = meanings;
  if (meanings.length > 1) warnings.push(...adviseLabels(project, specifier, ours, bySpecifier));
  if (!only || meanings.length > 1 || only.error || only.isLoose) return declareLoosely(specifier, meanings, writer);
  return declareExactly(specifier, only, writer, selfTyped(only));
}

/** Where a type is loose, a warning says how to avoid it. */
function declare(specifier: string, all: readonly Occurrence[], context: Context): string {
  if (all.some(({ meaning }) => meaning.isBelow)) return declareBelow(specifier, all, context);
  const { writer, warnings } = context;
  // An import that takes nothing is content with any type.
  const takers = all.filter(({ isBare }) => !isBare);
  const advised = takers.filter(({ importer }) => importer.isReported && isTypeScript(importer.path));
  const [first, ...others] = meaningsAmong(takers, all);
  if (!first || first.error || others.length > 0) {
    for (const { full, position, meaning } of others.length > 0 ? advised : []) {
      const cause = `"${specifier}" means different entities in different files, so it is typed loosely.`;
      if (!meaning.isAsIs) warnings.push({ ...position, cause, fix: `Write "${full}" here.` });
    }
    return declareLoosely(specifier, first ? [first, ...others] : [], writer);
  }

  const circular = circularScripts(specifier, first);
  const isCircular = ({ importer }: Occurrence): boolean => circular.some(({ path }) => path === importer.path);
  if (takers.every(isCircular)) return declareExactly(specifier, without(first, circular), writer);
  for (const { position, importer } of advised.filter(isCircular)) {
    const cause = `This script is a part of "${specifier}" and uses its type, so there its own props are typed loosely.`;
    const upper = first.scripts.slice(1).find(({ path }) => path === importer.path);
    const source = upper ? `"${notationOf(upper.entity)} below"` : 'the script below this one, by its path';
    warnings.push({ ...position, cause, fix: `Import the type from ${source}.` });
  }
  return declareExactly(specifier, first, writer, circular);
}

/** Every block and element of the platform, so that an editor offers it, and a new import has its type at once. */
function entitiesOf(project: Project): Map<string, LevelFile> {
  const files = [...project.blockNames()].flatMap((block) => project.filesOfBlock(block));
  const loadable = files.filter(
    ({ entity, extension }) =>
      (!entity.mod || project.config.wholeBlocks) &&
      project.knownExtensions.includes(extension) &&
      isImportable(entity),
  );
  // Each stands with its lowest script, or else with its first file.
  const scripts = loadable.filter((file) => project.isScript(file) && !file.entity.mod);
  return new Map([...scripts, ...loadable].toReversed().map((file) => [notationOf(ownerOf(file.entity)), file]));
}

export function generateDeclarations(project: Project, { bySpecifier }: Occurrences, file: string): Declarations {
  const writer = writerFor(project, file);
  const context: Context = { project, bySpecifier, writer, warnings: [] };
  const entities = entitiesOf(project);

  function imported(specifier: string, all: readonly Occurrence[]): Line[] {
    const [only, ...others] = new Set(all.filter(({ importer }) => !importer.isForeign).map(({ meaning }) => meaning));
    const first = others.length === 0 ? entities.get(all[0]?.owner ?? '') : undefined;
    return linkedLines(declare(specifier, all, context), others.length === 0 ? only : undefined, first, writer);
  }

  function unimported(specifier: string): Line[] {
    const first = entities.get(specifier);
    const meaning = first && meaningOf(project, { owner: ownerOf(first.entity), mods: [] });
    return meaning && !meaning.error
      ? linkedLines(declareExactly(specifier, meaning, writer), meaning, first, writer)
      : [];
  }

  const modules = [...new Set([...bySpecifier.keys(), ...entities.keys()])].sort().map((specifier) => {
    const all = bySpecifier.get(specifier);
    return all ? imported(specifier, all) : unimported(specifier);
  });
  return { modules: modules.filter((lines) => lines.length > 0), warnings: context.warnings };
}

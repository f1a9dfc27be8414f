// `bem-env.d.ts`: an ambient module for every BEM import of a project.
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Options } from '../config';
import { BemError, type Problem } from '../error';
import { tryToOpenProject } from '../project/open-project';
import type { Project } from '../project/project';
import { realPath } from '../files/listing';
import { writeIfChanged } from '../files/write-file';
import { generateDeclarations } from './declare-imports';
import type { OpenPlatform } from './foreign-meaning';
import { findOccurrences, type Importer } from './occurrences';
import { declarationMap, type Line } from './editor-links';
import { checkLoneMap, formatHeader, readHeader } from './header';
import { outlineOf } from './outline';
import { findSources } from '../project/find-sources';
import { FILE_NAME, placeFor, readTsconfigs, type Tsconfig } from './tsconfig';

export interface Location {
  /** Where the search for `tsconfig.json` starts, and what `out` is relative to. */
  readonly cwd: string;
  readonly out?: string;
  /** A bundler's output folder, whose JavaScript is not read. */
  readonly output?: string;
}

/** What is on disk before anything is written. */
export interface Survey extends Pick<Location, 'cwd'> {
  readonly file: string;
  /** Whether a tsconfig with BEM imports includes `file`, or the user has named it. */
  readonly isWanted: boolean;
  readonly tsconfigs: readonly Tsconfig[];
  /** The folders that were searched, besides the levels. */
  readonly folders: readonly string[];
  readonly importers: readonly Importer[];
}

/** What `bem types` has done. */
export interface TypesResult {
  /** The absolute path of the declaration file. */
  readonly file: string;
  readonly platform?: string;
  /** False when the file was up to date, and so was not touched. */
  readonly changed: boolean;
  /** How many different specifiers it types. */
  readonly imports: number;
  /** The imports that cannot be built. They are left without a type. */
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
}

export function survey(project: Project, { cwd, out, output }: Location): Survey {
  if (out !== undefined && !/\.d\.[cm]?ts$/.test(out)) {
    const fix = `Give a name that ends in ".d.ts", such as ${FILE_NAME}.`;
    throw new BemError({ place: out || 'options', cause: 'This is not the name of a declaration file.', fix });
  }
  const { root, levels, otherLevels } = project.config;
  const tsconfigs = readTsconfigs(cwd);
  // In a monorepo the nearest tsconfig may be that of all packages, and their imports are not this project's.
  const ownConfigs = tsconfigs.filter(({ path }) => [root, cwd].some((folder) => path.startsWith(folder + sep)));
  const folders = [...new Set([root, cwd, ...ownConfigs.flatMap((tsconfig) => tsconfig.folders)])];

  const importers = findSources(project, folders, output).flatMap(({ path, isOnLevel, isForeign }) => {
    const { uses, isBroken } = outlineOf(path);
    if (uses.length === 0 && !isBroken) return [];
    const isOurs = isOnLevel || tsconfigs.length === 0 || tsconfigs.some(({ includes }) => includes(path));
    return { path, uses, isBroken, isForeign, isReported: isOurs && !isForeign };
  });
  if (out) return { file: resolve(cwd, out), isWanted: true, tsconfigs, folders, importers, cwd };

  const levelPaths = [...levels, ...otherLevels].map(({ path }) => path);
  const placeAmong = (files: readonly string[]): string | undefined => placeFor(tsconfigs, files, levelPaths);
  const place = placeAmong(importers.map(({ path }) => path));
  // With no import yet, the file goes where the first one will find it.
  const firstPlace = (): string | undefined =>
    placeAmong(
      ownConfigs.flatMap(({ path, folders }) => [dirname(path), ...folders].map((each) => join(each, FILE_NAME))),
    );
  const file = place ?? firstPlace() ?? join(root, FILE_NAME);
  return { file, isWanted: place !== undefined, tsconfigs, folders, importers, cwd };
}

function platformOpener(options: Options, cwd: string): OpenPlatform {
  const opened = new Map<string, Project | BemError>();
  return (platform) => {
    const project = opened.get(platform) ?? tryToOpenProject({ ...options, platform }, { cwd });
    opened.set(platform, project);
    // That platform's own build reports what is wrong with it.
    return project instanceof BemError ? undefined : project;
  };
}

/** `options` are those that the project was opened with. */
export function writeTypes(project: Project, { file, importers, cwd }: Survey, options: Options): TypesResult {
  if (!readHeader(file)) checkLoneMap(`${file}.map`);
  const found = findOccurrences(project, importers, platformOpener(options, cwd));
  const { modules, warnings } = generateDeclarations(project, found, file);
  const plain = (text: string): Line[] => text.split('\n').map((line) => ({ text: line }));
  const mapLink = plain(`\n//# sourceMappingURL=${basename(file)}.map\n`);
  const lines = [...plain(formatHeader(project)), ...modules.flatMap((each) => [...plain(''), ...each]), ...mapLink];
  const changed = writeIfChanged(file, lines.map(({ text }) => text).join('\n'));
  writeIfChanged(`${file}.map`, declarationMap(realPath(file), lines));
  return {
    file,
    platform: project.config.platform,
    changed,
    imports: found.bySpecifier.size,
    errors: found.errors,
    warnings: [...found.warnings, ...warnings],
  };
}

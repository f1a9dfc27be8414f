// The named exports of an import. Each name comes from the topmost script that has it.
import type { Dependencies, LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import { isIdentifier } from '../scripts/bindings';
import { followExports } from '../scripts/follow-exports';
import { isBelowImport, parsedScript } from './script-exports';
import { mayHaveNamedExports } from './script-facts';

/** A file that gives named exports. */
export interface Exporter {
  readonly file: LevelFile;
  /** The values that it surely exports. */
  readonly names: readonly string[];
  /** Whether it may export others too, as it does through `export * from 'package'`. */
  readonly isOpen: boolean;
}

/** For a file that has no rival, so that its names need not be known. */
export const soleExporter = (file: LevelFile | undefined): Exporter[] =>
  file ? [{ file, names: [], isOpen: true }] : [];

export function readExporter(project: Project, file: LevelFile, dependencies: Dependencies): Exporter {
  const read = (path: string): ReturnType<typeof parsedScript> => parsedScript(project, path, dependencies);
  const { named, stars } = followExports(file.path, (path) => read(path).exports);
  // What a script passes on from below comes up anyway, and may be a type.
  const isOwn = (specifier: string): boolean => !isBelowImport(project, specifier, file.path);
  const names = [...named]
    .filter(([name, entry]) => ('from' in entry ? isOwn(entry.from) || entry.name !== name : entry.isValue))
    .map(([name]) => name)
    .filter((name) => name !== 'default' && isIdentifier(name));
  return { file, names, isOpen: [...stars].some(isOwn) };
}

/** Those of `scripts` that give named exports, weakest first. The topmost always counts. */
export function exportersOf(project: Project, scripts: readonly LevelFile[], dependencies: Dependencies): Exporter[] {
  const top = scripts.at(-1);
  const lower = scripts
    .slice(0, -1)
    .filter((script) => mayHaveNamedExports(project, script, dependencies))
    .map((script) => readExporter(project, script, dependencies))
    .filter(({ names, isOpen }) => names.length > 0 || isOpen);
  if (!top || lower.length === 0) return soleExporter(top);

  const own = readExporter(project, top, dependencies);
  // Hand-written CommonJS may export what no lexer finds.
  const { values, source } = parsedScript(project, top.path, dependencies);
  return [...lower, { ...own, isOpen: own.isOpen || (!values && !source.includes('__esModule')) }];
}

/** The files to take a name from, strongest first: the first that has it when the code runs. */
export function holdersOf(exporters: readonly Exporter[], name: string): LevelFile[] {
  const sure = exporters.findLastIndex(({ names }) => names.includes(name));
  const holders = exporters.filter(({ isOpen }, index) => index === sure || (index > sure && isOpen));
  // Where none has it, the host reports that of the topmost.
  return (holders.length > 0 ? holders : exporters.slice(-1)).map(({ file }) => file).reverse();
}

/** The names that several files may have. An `export *` of each would drop them as ambiguous. */
export function contestedNames(exporters: readonly Exporter[]): string[] {
  const all = new Set(exporters.flatMap(({ names }) => names));
  return [...all].filter((name) => exporters.filter(({ names, isOpen }) => isOpen || names.includes(name)).length > 1);
}

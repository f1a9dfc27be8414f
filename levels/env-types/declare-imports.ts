// The declarations for all BEM imports of a project, and what is wrong with those imports.
import { dirname, join, relative } from 'node:path';
import type { Problem } from '../error';
import { realPath } from '../files/listing';
import { PACKAGE_NAME, packageNameFrom } from '../files/package-name';
import type { Project } from '../project/project';
import { formatRequest, isFault, problemAt, type Fault, type Position } from '../notation/specifier';
import { isTypeScript } from '../scripts/resolve-script';
import { declareExactly, declareLoosely, type Writer } from './declare-module';
import { importTypeFrom } from './import-type';
import { meaningOf, type Meaning } from './meaning';
import type { Outline } from './outline';
import { circularScripts, without } from './self-reference';

export interface Importer extends Pick<Outline, 'uses' | 'isBroken'> {
  readonly path: string;
  readonly isForeign: boolean;
  /** Whether its faults are this platform's and this project's to report. */
  readonly isReported: boolean;
}

export interface Declarations {
  readonly modules: readonly string[];
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
}

interface Occurrence {
  readonly full: string;
  readonly meaning: Meaning;
  readonly isBare: boolean;
  readonly importer: Importer;
  readonly position: Position;
}

function writerFor({ config }: Project, file: string): Writer {
  const realLevels = new Map(config.levels.map((level) => [level, realPath(level.path)]));
  return {
    packageName: packageNameFrom(dirname(file), config.root) ?? PACKAGE_NAME,
    importType: importTypeFrom(realPath(file)),
    pathOf: ({ level, path }) => {
      const real = realLevels.get(level) ?? level.path;
      return real === level.path ? path : join(real, relative(level.path, path));
    },
  };
}

/** One specifier has one type, whichever file it stands in. Where that makes it loose, a warning says how to avoid it. */
function declare(specifier: string, all: readonly Occurrence[], writer: Writer, warnings: Problem[]): string {
  // An import that takes nothing is content with any type.
  const takers = all.filter(({ isBare }) => !isBare);
  const advised = takers.filter(({ importer }) => importer.isReported && isTypeScript(importer.path));
  const [first, ...others] = new Set((takers.length > 0 ? takers : all.slice(0, 1)).map(({ meaning }) => meaning));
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
  for (const { position } of advised.filter(isCircular)) {
    const cause = `This script is a part of "${specifier}" and uses its type, so there its own props are typed loosely.`;
    warnings.push({ ...position, cause, fix: 'Import the type from the script below this one, by its path.' });
  }
  return declareExactly(specifier, first, writer, circular);
}

export function generateDeclarations(project: Project, importers: readonly Importer[], file: string): Declarations {
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  const meanings = new Map<string, Meaning>();
  const bySpecifier = new Map<string, Occurrence[]>();

  for (const importer of importers) {
    const place = project.shown(importer.path);
    if (importer.isBroken && importer.isReported) {
      const cause = 'The file has a syntax error, so its imports and exports may lack types.';
      warnings.push({ place, cause, fix: 'Run tsc or the build to find it.' });
    }
    for (const { specifier, isBare, line, column } of importer.uses) {
      const position = { place, line, column };
      const report = (list: Problem[], fault: Fault): unknown =>
        importer.isReported && list.push(problemAt(position, fault));
      const request = project.parse(specifier, importer.path);
      if (isFault(request)) {
        report(errors, request);
        continue;
      }
      const full = formatRequest(request);
      const meaning = meanings.get(full) ?? meaningOf(project, request);
      meanings.set(full, meaning);
      for (const warning of meaning.warnings) report(warnings, warning);
      if (meaning.error) report(errors, meaning.error);
      // An import that cannot be built gets no module, so that TypeScript marks it too.
      if (meaning.error && !importer.isForeign) continue;
      const occurrences = bySpecifier.get(specifier) ?? [];
      bySpecifier.set(specifier, occurrences);
      occurrences.push({ full, meaning, isBare, importer, position });
    }
  }

  const writer = writerFor(project, file);
  const modules = [...bySpecifier]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([specifier, occurrences]) => declare(specifier, occurrences, writer, warnings));
  return { modules, errors, warnings };
}

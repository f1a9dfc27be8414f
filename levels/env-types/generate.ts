// The declarations for all BEM imports of a project, and what is wrong with those imports.
import { dirname, join, relative } from 'node:path';
import type { Problem } from '../error';
import { realPath } from '../listing';
import { PACKAGE_NAME, packageNameFrom } from '../package-name';
import type { Project } from '../project';
import { formatRequest, isFault, type Fault } from '../specifier';
import { declareExactly, declareLoosely, type Writer } from './declare-module';
import { importTypeFrom, isTypeScript } from './import-type';
import { meaningOf, type Meaning } from './meaning';
import type { Outline } from './outline';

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
  readonly position: Omit<Problem, keyof Fault>;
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
        importer.isReported && list.push({ ...position, ...fault });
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
  const sorted = [...bySpecifier].sort(([a], [b]) => (a < b ? -1 : 1));
  const modules = sorted.map(([specifier, all]) => {
    // An import that takes nothing is content with any type.
    const takers = all.filter(({ isBare }) => !isBare);
    const distinct = [...new Set((takers.length > 0 ? takers : all.slice(0, 1)).map(({ meaning }) => meaning))];
    const [only] = distinct;
    if (only && distinct.length === 1 && !only.error) return declareExactly(specifier, only, writer);
    for (const { full, importer, position, meaning } of distinct.length > 1 ? takers : []) {
      if (!importer.isReported || !isTypeScript(importer.path) || meaning.isAsIs) continue;
      const cause = `"${specifier}" means different entities in different files, so it is typed loosely.`;
      warnings.push({ ...position, cause, fix: `Write "${full}" here.` });
    }
    return declareLoosely(specifier, distinct, writer);
  });
  return { modules, errors, warnings };
}

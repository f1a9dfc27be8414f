// Every BEM import of a project with its meaning, and what is wrong with those imports.
import type { Problem } from '../error';
import { notationOf } from '../notation/entity';
import { formatRequest, isFault, problemAt, type Fault, type Position, type Request } from '../notation/specifier';
import type { LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import { foreignBelow, withForeignExports, type OpenPlatform } from './foreign-meaning';
import { meaningOf, scriptFor, type Meaning } from './meaning';
import type { Outline } from './outline';

export interface Importer extends Pick<Outline, 'uses' | 'isBroken'> {
  readonly path: string;
  readonly isForeign: boolean;
  /** Whether its faults are this platform's and this project's to report. */
  readonly isReported: boolean;
}

export interface Occurrence {
  readonly full: string;
  /** The block or the element, in import notation. */
  readonly owner: string;
  /** Equal meanings are one object. */
  readonly meaning: Meaning;
  readonly isBare: boolean;
  readonly importer: Importer;
  readonly position: Position;
  /** For `below` on this platform, the script that it is counted from. */
  readonly own?: LevelFile;
}

export interface Occurrences {
  readonly bySpecifier: ReadonlyMap<string, readonly Occurrence[]>;
  readonly errors: Problem[];
  readonly warnings: Problem[];
}

export function findOccurrences(project: Project, importers: readonly Importer[], open: OpenPlatform): Occurrences {
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  const meanings = new Map<string, Meaning>();
  const bySpecifier = new Map<string, Occurrence[]>();

  function shared(key: string, find: () => Meaning): Meaning {
    const meaning = meanings.get(key) ?? find();
    meanings.set(key, meaning);
    return meaning;
  }

  function interpret(request: Request, { path, isForeign }: Importer): Pick<Occurrence, 'full' | 'meaning' | 'own'> {
    const full = formatRequest(request);
    if (!request.below) {
      const here = shared(full, () => meaningOf(project, request));
      if (!isForeign || !here.error) return { full, meaning: here };
      return { full, meaning: shared(`${full} elsewhere`, () => withForeignExports(project, request, here, open)) };
    }
    if (isForeign) {
      const meaning = foreignBelow(project, request, path, open);
      const files = [...meaning.scripts, ...meaning.modScripts].map((file) => file.path);
      return { full, meaning: shared(JSON.stringify([full, files]), () => meaning) };
    }
    const own = scriptFor(project, request, path);
    return { full, own, meaning: shared(`${full} ${own?.path}`, () => meaningOf(project, request, own)) };
  }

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
      const { full, meaning, own } = interpret(request, importer);
      for (const warning of meaning.warnings) report(warnings, warning);
      if (meaning.error) report(errors, meaning.error);
      // An import that cannot be built gets no module, so that TypeScript marks it too.
      if (meaning.error && !importer.isForeign) continue;
      const occurrences = bySpecifier.get(specifier) ?? [];
      bySpecifier.set(specifier, occurrences);
      occurrences.push({ full, owner: notationOf(request.owner), meaning, own, isBare, importer, position });
    }
  }
  return { bySpecifier, errors, warnings };
}

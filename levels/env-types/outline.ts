// What the types need to know of a script. It is kept between runs, so that a rebuild parses only what was edited.
import { parseScript } from '../scripts/find-imports';
import { stampOf } from '../files/listing';
import { readTextFile } from '../files/read-data-file';
import { findExports, type Exports } from '../scripts/find-exports';
import { findPlaces, type Place } from '../scripts/find-places';
import { findUses, type Use } from '../scripts/find-uses';
import { isGenerated } from './header';

export interface Outline {
  readonly uses: readonly Use[];
  readonly exports: Exports;
  readonly places: ReadonlyMap<string, Place>;
  /** False for a script that is surely a plain module. */
  readonly mayDeclare: boolean;
  readonly isCommonJs?: boolean;
  /** With a syntax error, the rest is as it was when the script last had none. */
  readonly isBroken?: boolean;
}

const EMPTY: Outline = { uses: [], exports: { named: new Map(), stars: [] }, places: new Map(), mayDeclare: false };
const known = new Map<string, { readonly stamp?: string; readonly outline: Outline; readonly isWhole: boolean }>();

/** Unless `needsExports`, a script that has nothing like a BEM specifier is not parsed. */
export function outlineOf(path: string, needsExports = false): Outline {
  const stamp = stampOf(path);
  if (stamp === '') return EMPTY;
  const last = known.get(path);
  if (stamp && last?.stamp === stamp && (last.isWhole || !needsExports)) return last.outline;

  const text = readTextFile(path);
  // What a generated file says of BEM imports would keep them alive for ever.
  const source = isGenerated(text) ? '' : text;
  const mayHaveUses = ['b:', 'e:', 'm:', 't:'].some((start) =>
    [...`'"\``].some((quote) => source.includes(quote + start)),
  );
  const isWhole = needsExports || mayHaveUses || (last?.isWhole ?? false);
  const program = isWhole ? parseScript(source, path) : undefined;
  const parsed =
    program?.type === 'Program'
      ? {
          uses: mayHaveUses ? findUses(program) : [],
          exports: findExports(program, source),
          places: findPlaces(program, source),
          isCommonJs: program.sourceType === 'script' || program.body.some(({ type }) => type === 'TSExportAssignment'),
          isBroken: false,
        }
      : isWhole && { ...last?.outline, isBroken: true };
  const outline = { ...EMPTY, ...parsed, mayDeclare: source.includes('decl') };
  known.set(path, { stamp, outline, isWhole });
  return outline;
}

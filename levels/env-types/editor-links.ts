// What an editor shows of an ambient module: the doc comments of the level files, and the way to those files.
import { basename, dirname, relative, sep } from 'node:path';
import { SourceMap, type SourceMapSegment } from 'magic-string';
import type { LevelFile } from '../project/level-index';
import type { Place } from '../scripts/find-places';
import { isScript, typesOf } from '../scripts/resolve-script';
import type { Writer } from './declare-module';
import type { Meaning } from './meaning';
import { outlineOf } from './outline';

interface Target extends Place {
  readonly path: string;
}

/** A line of the generated file. Each name in it leads to `target`. */
export interface Line {
  readonly text: string;
  readonly target?: Target;
}

const START = { line: 0, column: 0 };

/** The places of an export in these files, weakest first. */
function targetsOf(files: readonly LevelFile[], name: string, { pathOf }: Writer): Target[] {
  return files.map(pathOf).flatMap((path) => {
    const place = isScript(path) && outlineOf(typesOf(path) ?? path, true).places.get(name);
    return place ? { ...place, path: typesOf(path) ?? path } : [];
  });
}

/** The export that a line of an ambient module declares. */
function exportOn(line: string): string | undefined {
  const [, local] = line.match(/^ {2}(?:const|type) (value|_[^\s:<]+)/) ?? [];
  return local === 'value' ? 'default' : local?.slice(1);
}

/** `first` is the entity's first file, for a module whose scripts export no default. */
export function linkedLines(
  module: string,
  meaning: Meaning | undefined,
  first: LevelFile | undefined,
  writer: Writer,
): Line[] {
  const { exporters = [] } = meaning ?? {};
  const defaults = targetsOf(exporters, 'default', writer);
  // Upper declarations only add to the lowest, while a plain module takes the place of those below.
  const main = defaults.findLast(({ path }) => !outlineOf(path).mayDeclare) ?? defaults[0];
  const entity = main ?? (first && { ...START, path: writer.pathOf(first) });

  return module.split('\n').flatMap((text, index): Line[] => {
    const name = exportOn(text);
    if (!name) return [{ text, target: index === 0 ? entity : undefined }];
    const all = name === 'default' ? defaults : targetsOf(exporters, name, writer);
    const target = name === 'default' ? entity : all.at(-1);
    const doc = target?.doc ?? all.findLast((each) => each.doc)?.doc;
    return [...(doc ? `  ${doc}`.split('\n').map((line) => ({ text: line })) : []), { text, target }];
  });
}

/** The text of the declaration map that goes beside `file`, whose lines these are. */
export function declarationMap(file: string, lines: readonly Line[]): string {
  const sources = new Map<string, number>();
  const mappings = lines.map(({ text, target }): SourceMapSegment[] => {
    if (!target) return [];
    const source = relative(dirname(file), target.path).replaceAll(sep, '/');
    const index = sources.get(source) ?? sources.size;
    sources.set(source, index);
    // TypeScript takes the first mapping at or after a position, so one at the end serves the whole line.
    return [[text.length, index, target.line, target.column]];
  });
  return `${new SourceMap({ file: basename(file), sources: [...sources.keys()], names: [], mappings })}\n`;
}

// Which of the files that write one `below` specifier should change it, and to what.
import { basename, join, relative, sep } from 'node:path';
import { COMMON } from '../config/layer-folder';
import type { Problem } from '../error';
import { isFile, upFrom } from '../files/disk';
import type { LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import type { Occurrence } from './occurrences';

const packageOf = (folder: string): string | undefined =>
  upFrom(folder).find((each) => isFile(join(each, 'package.json')));

function isInLibrary({ config: { root } }: Project, { level }: LevelFile): boolean {
  return relative(root, level.path).split(sep).includes('node_modules') || packageOf(level.path) !== packageOf(root);
}

/** The best label first, and then others without end. */
function* labelsFor({ level, layer }: LevelFile): Generator<string, never> {
  const folder = basename(level.path).replace(/\.blocks$/, '');
  const ofLevel = (level.layer && level.layer !== COMMON ? level.layer : folder).replace(/[^\p{L}\p{N}_-]+/gu, '-');
  const label = layer === COMMON ? ofLevel : layer;
  yield label;
  if (label !== ofLevel) yield `${ofLevel}-${label}`;
  for (let count = 2; ; count++) yield `${label}-${count}`;
}

/** `clashing` write `specifier` with several meanings. `written` has every import of the project. */
export function adviseLabels(
  project: Project,
  specifier: string,
  clashing: readonly Occurrence[],
  written: ReadonlyMap<string, readonly Occurrence[]>,
): Problem[] {
  const scripts = [...new Set(clashing.flatMap(({ own }) => own ?? []))];
  const editable = scripts.filter((script) => !isInLibrary(project, script));
  const advised = editable.length > 0 ? editable : scripts;
  const given = new Set<string>();

  return advised.flatMap((script) => {
    const places = clashing.filter(({ own }) => own === script);
    const isFree = (form: string): boolean => {
      const leaving = form === specifier ? advised : [script];
      return !given.has(form) && (written.get(form) ?? []).every(({ own }) => own && leaving.includes(own));
    };
    const labels = labelsFor(script);
    let form;
    do form = `${places[0]?.full}:${labels.next().value}`;
    while (!isFree(form));
    given.add(form);

    const others = scripts.filter((other) => other !== script).map(({ path }) => project.shown(path));
    const cause = `"${specifier}" means something else in ${others.join(' and ')}, so it is typed loosely.`;
    const fix = `Write "${form}" here.`;
    return form === specifier ? [] : places.map(({ position }) => ({ ...position, cause, fix }));
  });
}

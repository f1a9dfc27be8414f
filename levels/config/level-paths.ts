import { realpathSync } from 'node:fs';
import { basename, join, parse, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { BemError } from '../error';
import { didYouMean } from '../nearest-name';
import { foldersIn, isFile, isFolder } from '../files/disk';
import { isPlugAndPlay } from '../files/plug-and-play';
import type { Watch } from '../watch';
import type { At } from './shapes';

// A name that comes from macOS may have its accents decomposed.
const sameName = (a: string, b: string): boolean => a.normalize() === b.normalize();
const sameLetters = (a: string, b: string): boolean => sameName(a.toLowerCase(), b.toLowerCase());

/** The steps from `dir` to `path`. Only these were written by the user, and `dir` itself may be a glob by accident. */
function stepsTo(path: string, dir: string): { start: string; steps: string[] } {
  const way = relative(dir, path);
  const { root } = parse(way);
  return { start: root || dir, steps: way.slice(root.length).split(sep).filter(Boolean) };
}

function everyFolderUnder(dir: string, watch: Watch, seen = new Set<string>()): string[] {
  const real = realpathSync(dir);
  if (seen.has(real)) return [];
  seen.add(real);
  watch.directories.push(dir);
  const names = foldersIn(dir).filter((name) => name !== 'node_modules' && !name.startsWith('.'));
  return [dir, ...names.flatMap((name) => everyFolderUnder(join(dir, name), watch, seen))];
}

/** One step at a time, rather than by a globbing library, in order to learn which folders the answer depends on. */
function follow(dir: string, step: string, watch: Watch): string[] {
  if (step === '**') return everyFolderUnder(dir, watch);
  if (isFolder(join(dir, step))) return [join(dir, step)];
  const { isGlob } = picomatch.scan(step);
  if (isGlob) watch.directories.push(dir);
  else watch.missing.push(join(dir, step));
  const matches = isGlob ? picomatch(step.normalize(), { nonegate: true }) : (name: string) => sameName(name, step);
  return foldersIn(dir).flatMap((name) => (matches(name.normalize()) ? join(dir, name) : []));
}

/** The folders that a level's path stands for. One that names nothing is kept, for `checkFolder` to report. */
export function expandPath(written: string, dir: string, watch: Watch): string[] {
  const path = resolve(dir, written);
  if (isFolder(path)) return [path];
  const { start, steps } = stepsTo(path, dir);
  const followAll = (dirs: string[], step: string): string[] => [
    ...new Set(dirs.flatMap((each) => follow(each, step, watch))),
  ];
  const found = steps.reduce(followAll, [start]);
  // `themes/*` may well be empty for now, as long as there is a `themes`.
  const wildcard = steps.findIndex((step) => step.includes('*'));
  const mayBeEmpty = wildcard >= 0 && steps.slice(0, wildcard).reduce(followAll, [start]).length > 0;
  return found.length > 0 || mayBeEmpty ? found : [path];
}

/** Throws unless `path` is a folder, spelt in the letter case that it has on disk. `what` is "level" or "library". */
export function checkFolder(path: string, at: At, what: string, watch: Watch): void {
  const { start, steps } = stepsTo(path, at.dir);
  const fail = (cause: string, fix: string): never => {
    (isFile(path) ? watch.files : watch.missing).push(path);
    throw new BemError({ place: at.place, cause: `The ${what} ${path} ${cause}.`, fix });
  };
  let onDisk = start;
  for (const step of steps) {
    const names = step === '..' ? [step] : foldersIn(onDisk);
    const name = names.includes(step) ? step : (names.find((each) => sameLetters(each, step)) ?? step);
    onDisk = join(onDisk, name);
    // Under Plug'n'Play, the way to a folder may lead through an archive, or through folders that are not there.
    if (isPlugAndPlay && isFolder(path)) continue;
    if (isFile(onDisk) && basename(path) === step) fail('is a file, not a folder', `Correct "${at.key}".`);
    if (!isFolder(onDisk)) {
      const fix = `Create the folder, or correct "${at.key}", which is relative to ${at.dir}.`;
      fail('does not exist', didYouMean(step, names) + fix);
    }
  }
  if (!sameName(onDisk, path)) {
    fail(`differs only in letter case from ${onDisk}`, 'Make the two match: letter case counts on every system.');
  }
  if (!isFolder(path)) fail('has its accents encoded differently on disk', 'Copy the name from the folder.');
}

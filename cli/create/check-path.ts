import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { BemError, isFolder } from '../../levels';
import { stepsInto } from './find-level';

/** File systems allow 255, and a file is first written under a longer name. */
const LONGEST_NAME_BYTES = 230;

/** Throws unless a file can be written at `path` without leaving the level. */
export function checkPath(level: string, path: string): void {
  let folder = level;
  for (const step of relative(level, path).split(sep)) {
    const place = join(folder, step);
    const fail = (cause: string, fix: string): never => {
      throw new BemError({ place, cause, fix });
    };
    if (step === '..')
      fail(`${path} would lie outside the level.`, 'Take the slashes out of the extension or the naming.');
    if (Buffer.byteLength(step) > LONGEST_NAME_BYTES) {
      fail(`The name is longer than ${LONGEST_NAME_BYTES} bytes.`, 'Choose a shorter one.');
    }
    const names = isFolder(folder) ? readdirSync(folder) : [];
    if (names.includes(step)) {
      if (lstatSync(place).isSymbolicLink() && !(existsSync(place) && stepsInto(level, place))) {
        fail('This symbolic link does not lead to a place in the level.', 'Name the level that it leads to with -l.');
      }
      if (isFolder(place) === (place === path)) {
        fail(`A ${isFolder(place) ? 'folder' : 'file'} is in the way.`, 'Move it, or choose another name.');
      }
    } else {
      const twin = names.find((name) => name.toLowerCase() === step.toLowerCase());
      if (twin) fail(`"${twin}" exists, and differs only in letter case.`, 'Use that spelling, or another name.');
    }
    folder = place;
  }
}

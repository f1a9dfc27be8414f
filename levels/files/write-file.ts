import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { BemError, messageOf } from '../error';
import { realPath } from './listing';

/** Replaces a file whole or not at all, and tells whether it did: a file that has this text already is left alone. */
export function writeIfChanged(path: string, text: string): boolean {
  const target = realPath(path);
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  try {
    // Git may have checked the file out with CRLF.
    if (existsSync(target) && readFileSync(target, 'utf8').replaceAll('\r\n', '\n') === text) return false;
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, target);
    return true;
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    const cause = `The file cannot be written: ${messageOf(error)}.`;
    throw new BemError({ place: path, cause, fix: 'Check its path and its permissions.' });
  }
}

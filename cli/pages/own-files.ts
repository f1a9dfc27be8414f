// Which existing files `bem make` may replace: those of its own making. An asset has a hash in its name, and needs no test.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isFile } from '../../levels';
import { ROOT_ID } from './entries';
import type { Outputs } from './write-outputs';

/** The first line of the script of a page that has no HTML. */
export const SCRIPT_MARK = '/* Built by `bem make`. */';

const textAt = (path: string): string => (isFile(path) ? readFileSync(path, 'utf8') : '');

function isOwn(path: string): boolean {
  if (path.endsWith('.html')) return textAt(path).includes(`<div id="${ROOT_ID}" data-page="`);
  // A stylesheet or a map goes with its script. The first release wrote no mark, but always bundled the runtime.
  const script = textAt(path.replace(/\.(css|js\.map)$/, '.js'));
  return script.startsWith(SCRIPT_MARK) || script.includes('applyDecls');
}

/** The first of a platform's `outputs` that would replace a file of the user's in `folder`. */
export function firstForeign(outputs: Outputs, folder: string): string | undefined {
  const wouldChange = (path: string): boolean => !['', outputs.get(path)].includes(textAt(path));
  return [...outputs.keys()].find((path) => dirname(path) === folder && wouldChange(path) && !isOwn(path));
}

import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { BemError, PACKAGE_FOLDER, type Problem } from '../../levels';
import { NO_COMPONENT } from './render-html';

type Place = Pick<Problem, 'place' | 'line' | 'column'>;

/** The innermost frame of a stack that lies in the user's own files. */
function frameIn(stack: unknown, root: string): Place | undefined {
  for (const [, file = '', line, column] of String(stack).matchAll(/^\s+at (?:[^(\n]*\()?(.+):(\d+):(\d+)\)?$/gm)) {
    const place = file.startsWith('file://') ? fileURLToPath(file) : file;
    const isForeign = place.includes(`${sep}node_modules${sep}`) || place.startsWith(join(PACKAGE_FOLDER, 'dist'));
    // The lines of a bemjson page's module are not those of its file.
    if (!place.startsWith(root + sep) || isForeign || place.endsWith('.bemjson.js')) continue;
    return { place, line: Number(line), column: Number(column) };
  }
  return undefined;
}

const MISSING_IMPORT = /Cannot find (module|package)|Failed to (load url|resolve)/i;

function fixFor(message: string): string {
  if (MISSING_IMPORT.test(message)) return 'Correct the import, or install the package.';
  if (!/\bis not defined\b/.test(message)) return 'Correct the code.';
  return 'Correct the code. It runs in Node first, so use "window" and "document" only in effects and handlers.';
}

/** What Vite, or the page's own code, has thrown while `file` was built or rendered. */
export function pageProblem(error: unknown, file: string, root: string): Problem {
  // A build gives all its errors in one.
  const first: unknown = Object(error).errors?.[0] ?? error;
  if (first instanceof BemError) return first.problem;
  const { message = String(error), stack, frame, plugin } = Object(first);
  if (message === NO_COMPONENT) {
    return { place: file, cause: message, fix: 'Write "export default function Page() { return <main />; }".' };
  }
  // A message of several lines shows the code itself.
  const text = stripVTControlCharacters(frame && !message.includes('\n') ? `${message}\n${frame}` : message).trimEnd();
  if (plugin || Object(error).errors) {
    // The lines after the first advise an option of Vite's, which a page does not have.
    const [opening = ''] = text.split('\n');
    if (MISSING_IMPORT.test(opening))
      return { place: file, cause: `The page cannot be built.\n${opening}`, fix: fixFor(opening) };
    return { place: file, cause: `The page cannot be built.\n${text}`, fix: 'Correct that, and build again.' };
  }
  const { syscall, path } = Object(error);
  if (syscall && path)
    return { place: path, cause: `It cannot be used: ${text}.`, fix: 'Check its path and its permissions.' };
  return {
    ...(frameIn(stack, root) ?? { place: file }),
    cause: `The page failed on the server: ${text.replace(/\.$/, '')}.`,
    fix: fixFor(text),
  };
}

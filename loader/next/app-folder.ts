import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { realPath } from '../../levels';

function callers(): string[] {
  const { prepareStackTrace } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  try {
    Error.prepareStackTrace = (_error, sites) => sites;
    Error.captureStackTrace(holder);
    return (holder.stack ?? []).flatMap((site) => site.getFileName() ?? []);
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}

/** Next.js does not tell a config where the app is, and `next dev apps/web` does not go there. */
export function appFolder(): string {
  const paths = callers().map((file) => (file.startsWith('file:') ? fileURLToPath(file) : file));
  const config = paths.findLast((path) => basename(path).startsWith('next.config.'));
  return realPath(config ? dirname(config) : process.cwd());
}

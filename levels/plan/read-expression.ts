// Reads the expression that a user's generator returns. Its `require()` calls are taken out, to become imports.
import { createRequire } from 'node:module';
import { extname, isAbsolute, join } from 'node:path';
import { parseExpression } from '@babel/parser';
import type { CallExpression } from '@babel/types';
import { parseScript, textOf, walk } from '../scripts/find-imports';
import type { Dependencies } from '../project/level-index';
import { readTextFile } from '../files/read-data-file';

/** What a `require()` of the code loads. */
export interface Required {
  /** An absolute path, or else a request that is the host's to resolve. */
  readonly source: string;
  readonly isPath: boolean;
  /** Whether the code wants `module.exports`, which an import gives as the default export. */
  readonly isCommonJs: boolean;
}

export type Code = readonly (string | Required)[];

function resolveFrom(root: string, request: string): string | undefined {
  try {
    return createRequire(join(root, 'package.json')).resolve(request);
  } catch {
    // The host may know it still: it may have an alias, a query or a loader.
    return undefined;
  }
}

function isCommonJs(path: string, dependencies: Dependencies): boolean {
  if (extname(path) === '.json' || !isAbsolute(path)) return true;
  if (!['.js', '.jsx', '.cjs'].includes(extname(path))) return false;
  dependencies.files.add(path);
  const source = readTextFile(path);
  const program = !source.includes('__esModule') && parseScript(source, path);
  return Boolean(program && program.type === 'Program' && program.sourceType === 'script');
}

/** `paths` are those that the generator was given, by the text that it got. Throws a cause as an `Error`. */
export function readCode(
  text: string,
  paths: ReadonlyMap<string, string>,
  root: string,
  dependencies: Dependencies,
): Code {
  // Generators put a path between quotes as it is, and give a list of expressions, of which the first counts.
  const escape = (code: string, path: string): string => code.replaceAll(path, () => path.replace(/['"`]/g, '\\$&'));
  const source = `[${[...paths.keys()].reduce(escape, text)}\n][0]`;
  const calls: CallExpression[] = [];
  walk(parseExpression(source), (node) => {
    if (node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require')
      calls.push(node);
  });

  const code: (string | Required)[] = [];
  let at = 0;
  for (const { arguments: args, start, end } of calls.sort((a, b) => (a.start ?? 0) - (b.start ?? 0))) {
    const request = textOf(args[0]);
    if (request === undefined) throw new Error('its code calls require() with something other than a plain string');
    const resolved = paths.get(request) ?? resolveFrom(root, request);
    if (!resolved && request.startsWith('.')) throw new Error(`there is no "${request}" in the project's root`);
    const path = isAbsolute(request) || request.startsWith('.') ? resolved : undefined;
    code.push(source.slice(at, start ?? 0), {
      source: path ?? request,
      isPath: path !== undefined,
      isCommonJs: resolved !== undefined && isCommonJs(resolved, dependencies),
    });
    at = end ?? 0;
  }
  return [...code, source.slice(at)];
}

// Runs the transform without @babel/core, which brings many packages that it has no use for.
import { generate } from '@babel/generator';
import { parse, type ParseError, type ParserPlugin } from '@babel/parser';
import { Hub, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { formatProblem } from '../../levels';
import type { Settings } from './options';
import { startTransform } from './transform-file';

interface Source {
  readonly code: string;
  readonly filename: string;
  readonly cwd: string;
}

function syntaxOf(filename: string): ParserPlugin[] {
  const common: ParserPlugin[] = ['decorators', 'decoratorAutoAccessors'];
  if (filename.endsWith('.tsx')) return [...common, 'typescript', 'jsx'];
  return [...common, /\.m?ts$/.test(filename) ? 'typescript' : 'jsx'];
}

function parseFile({ code, filename }: Source): t.File | ParseError {
  try {
    const file = parse(code, { sourceType: 'unambiguous', errorRecovery: true, plugins: syntaxOf(filename) });
    // TypeScript's older decorators may stand on a parameter, and are printed as they were read.
    return file.errors?.find(({ reasonCode }) => reasonCode !== 'UnsupportedParameterDecorator') ?? file;
  } catch (error) {
    // Only the parser's own errors have this field.
    if ('reasonCode' in Object(error)) return error as ParseError;
    throw error;
  }
}

/** Gives the file in the syntax that it has, types and JSX included, or a warning if it cannot be read. */
export function transformSource(
  source: Source,
  settings: Settings,
): { code: string; map: string } | { warning: string } {
  const { code, filename, cwd } = source;
  const file = parseFile(source);
  if ('reasonCode' in file) {
    const cause = `Injection skips this file, because it cannot be parsed: ${file.message}`;
    return { warning: formatProblem({ place: filename, cause, fix: 'Correct the syntax there.' }) };
  }

  const hub = Object.assign(new Hub(), {
    buildError({ loc }: t.Node, message: string): Error {
      const position = loc ? `:${loc.start.line}:${loc.start.column + 1}` : '';
      return new Error(`${filename}${position}: ${message}`);
    },
  });
  const program = NodePath.get({ hub, parentPath: null, parent: file, container: file, key: 'program' }).setContext();
  startTransform(t, { program, comments: file.comments, filename, cwd }, settings)?.();
  const printed = generate(file, { sourceMaps: true, sourceFileName: filename }, code);
  return { code: printed.code, map: JSON.stringify(printed.map) };
}

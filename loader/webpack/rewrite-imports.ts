// The loader's work on a user's file: each BEM specifier becomes the request of a generated module.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import MagicString from 'magic-string';
import type { LoaderContext } from 'webpack';
import { findImports, queryFor, type Options } from '../../levels';
import { loaderQueryOf } from './build-module';
import { projectFor } from './compilation-project';
import { moduleRequest } from './module-request';

// An import would bring in the package's own CommonJS typings, which have a syntax error.
const remapping: (maps: string[], load: () => null) => object = createRequire(__filename)('@jridgewell/remapping');

export interface Rewritten {
  readonly code: string;
  readonly map?: string;
}

/** Gives `undefined` when the file has no BEM import. `inputMap` is that of the loaders that ran before. */
export function rewriteImports(
  loader: LoaderContext<Options>,
  source: string,
  inputMap: unknown,
): Rewritten | undefined {
  const path = loader.resourcePath;
  const imports = findImports(source, path);
  if (imports.length === 0) return undefined;

  const project = projectFor(loader);
  const text = new MagicString(source);
  for (const { specifier, kind, start, end } of imports) {
    const query = queryFor(project, specifier, path, kind === 'require');
    text.update(start, end, JSON.stringify(moduleRequest(dirname(path), loaderQueryOf(loader), query)));
  }
  return loader.sourceMap ? withSourceMap(text, path, inputMap) : { code: text.toString() };
}

/** An edited script, with a map that leads back through `inputMap`. */
export function withSourceMap(text: MagicString, path: string, inputMap: unknown): Rewritten {
  const map = text.generateMap({ source: path, includeContent: true, hires: 'boundary' }).toString();
  const earlier = typeof inputMap === 'string' ? inputMap : inputMap && JSON.stringify(inputMap);
  return {
    code: text.toString(),
    map: typeof earlier === 'string' ? remapping([map, earlier], () => null).toString() : map,
  };
}

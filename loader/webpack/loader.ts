import { basename } from 'node:path';
import type { LoaderDefinitionFunction } from 'webpack';
import { readQuery, type Options } from '../../levels';
import { redirectToAppFrom } from './app-runtime';
import { buildModule, checkWebpack } from './build-module';
import { GENERATED } from './module-request';
import { orderChunksFrom } from './order-chunks';
import { overruleExternalsFrom } from './overrule-externals';
import { reviewBuild } from './review-build';
import { rewriteImports } from './rewrite-imports';

/**
 * A webpack loader for BEM imports. It may stand before or after babel-loader.
 *
 * @example
 * { test: /\.[jt]sx?$/, use: [{ loader: 'bem-strata/loader', options: { platform: 'touch' } }, 'babel-loader'] }
 */
const loader: LoaderDefinitionFunction<Options> = function (source, map, meta) {
  checkWebpack(this, 'webpack');
  const query = basename(this.resourcePath) === basename(GENERATED) ? readQuery(this.resourceQuery) : undefined;
  if (query) return this.callback(null, buildModule(this, query));

  redirectToAppFrom(this);
  overruleExternalsFrom(this);
  orderChunksFrom(this);
  // In a worker, as under thread-loader, there is no real compilation.
  if (this._compilation?.params) reviewBuild(this._compilation);
  const rewritten = rewriteImports(this, source, map);
  // `meta` may hold a syntax tree of the source as it came.
  if (!rewritten) return this.callback(null, source, map, meta);
  return this.callback(null, rewritten.code, rewritten.map && JSON.parse(rewritten.map));
};

export = Object.assign(loader, { default: loader });

import type { LoaderDefinitionFunction } from 'webpack';
import { readQuery } from '../../levels';
import type { LoaderOptions } from './turbopack-config';
import { generateImport, generateRuntime, isStub } from './turbopack-modules';
import { rewriteScript } from './turbopack-scripts';

const loader: LoaderDefinitionFunction<LoaderOptions> = function (source, map) {
  if (!isStub(this.resourcePath)) {
    const rewritten = rewriteScript(this, source, map);
    return this.callback(null, rewritten?.code ?? source, rewritten?.map ? JSON.parse(rewritten.map) : map);
  }
  const query = readQuery(this.resourceQuery);
  return this.callback(null, query ? generateImport(this, query) : generateRuntime(this));
};

export = loader;

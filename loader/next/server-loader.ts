// Webpack's loader for the module that an import stands for in a server component.
import { dirname } from 'node:path';
import type { LoaderDefinitionFunction } from 'webpack';
import { BemError, fileRequest, PACKAGE_NAME, readQuery, type Options } from '../../levels';
import { emitModule, issuerOf, plain } from '../webpack/build-module';
import { projectFor } from '../webpack/compilation-project';
import { GENERATED, inlineRequest, moduleRequest } from '../webpack/module-request';
import { serverHost } from './client-boundary';
import { SERVER_LOADER } from './webpack-config';

const HERE = dirname(GENERATED);

const loader: LoaderDefinitionFunction<Options> = function (source) {
  const query = readQuery(this.resourceQuery);
  if (!query) return source;
  const project = projectFor(this);
  if (project instanceof BemError) throw plain(project);
  return emitModule(this, project, query, {
    file: (path) => fileRequest(HERE, path),
    module: (other) => inlineRequest(SERVER_LOADER, fileRequest(HERE, GENERATED), other),
    server: serverHost(this, HERE, 'import.meta.webpackHot', (folder, other) =>
      moduleRequest(folder, `??${PACKAGE_NAME}`, other),
    ),
    issuer: () => issuerOf(this),
  });
};

export = loader;

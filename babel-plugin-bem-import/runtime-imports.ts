// Babel resolves nothing, so an import of another copy of the runtime is rewritten to lead to the app's.
import { dirname } from 'node:path';
import type * as Babel from '@babel/core';
import { fileRequest, nodeRequest, realPath, runtimeOfApp, sourceOf, textOf } from '../levels';

/** Gives a visitor for the nodes that may load a module. The app is the package in Babel's `cwd`. */
export function runtimeRedirection(
  api: typeof Babel & Babel.ConfigAPI,
  isForWebpack: boolean,
): (path: Babel.NodePath, state: Babel.PluginPass) => void {
  // Of the callers that take ES modules, Jest alone is no bundler.
  const isForBundler = api.caller((caller) => Boolean(caller?.supportsStaticESM) && caller?.name !== 'babel-jest');
  const folders = new WeakMap<Babel.PluginPass, string>();

  return (path, state) => {
    const [source] = sourceOf(path.node) ?? [];
    const request = textOf(source);
    if (!request || source?.type !== 'StringLiteral' || !state.filename) return;
    const folder = folders.get(state) ?? dirname(realPath(state.filename));
    folders.set(state, folder);
    const runtime = runtimeOfApp(request, folder, state.cwd);
    if (!runtime) return;

    const file = isForBundler ? runtime.forBundlers : runtime.forNode;
    const isNameEnough = !runtimeOfApp(runtime.request, folder, state.cwd);
    source.value = isNameEnough ? runtime.request : (isForWebpack ? fileRequest : nodeRequest)(folder, file);
  };
}

// How a generated module is asked of webpack.
import { join } from 'node:path';
import { fileRequest, remembered, writeQuery, type ModuleQuery } from '../../levels';

export const LOADER = join(__dirname, 'loader.js');
export const GENERATED = join(__dirname, 'import-stub.js');

/** A request for a generated module, given those for its loader and its resource. */
export function inlineRequest(loader: string, resource: string, query: ModuleQuery): string {
  // This name is the one in webpack's reports. Its ending sets the module's type, and `!!` keeps the user's rules off.
  const name = `bem/${query.specifier.replace(/[^\p{L}\p{N}:= -]/gu, '_')}.webpack[javascript/auto]`;
  return `${name}!=!!!${loader}!${resource}?${writeQuery(query)}`;
}

/** Whether a request is one that `inlineRequest` has made. */
export const isModuleRequest = (request: string): boolean => request.startsWith('bem/') && request.includes('!=!!!');

const waysFrom = remembered((folder: string) => ({
  loader: fileRequest(folder, LOADER),
  resource: fileRequest(folder, GENERATED),
}));

/** `loaderQuery` is how the loader's options are passed: `??ident`, or nothing. */
export function moduleRequest(folder: string, loaderQuery: string, query: ModuleQuery): string {
  const { loader, resource } = waysFrom(folder);
  return inlineRequest(loader + loaderQuery, resource, query);
}

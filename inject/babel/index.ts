import { join } from 'node:path';
import type * as Babel from '@babel/core';
import { settingsOf, type Options } from './options';
import { startTransform } from './transform-file';

/**
 * A Babel plugin that makes imported and exported values replaceable in every function.
 *
 * @example
 * { "plugins": [["bem-strata/inject/babel", { "exclude": ["mocks"] }]] }
 */
function inject(api: typeof Babel & Babel.ConfigAPI, options: Options): Babel.PluginObj {
  const { types: t } = api;
  const settings = settingsOf(api, options);
  const unfinished = new WeakMap<Babel.PluginPass, () => void>();

  function finish(_: unknown, state: Babel.PluginPass): void {
    const rest = unfinished.get(state);
    if (unfinished.delete(state)) rest?.();
  }

  return {
    name: 'bem-strata/inject',
    // The file is read before any plugin has changed it, so the order of plugins does not matter.
    pre({ path: program, ast: { comments } }) {
      const { cwd } = this;
      const filename = this.filename ?? join(cwd, '.unnamed');
      const rest = startTransform(t, { program, comments, filename, cwd }, settings);
      if (rest) unfinished.set(this, rest);
    },
    // It is changed at its first statement. By then React Compiler, Fast Refresh and TypeScript have seen the hooks
    // and imports as they were written, and no syntax has been lowered yet.
    visitor: { Statement: finish },
  };
}

export = Object.assign(inject, { default: inject });

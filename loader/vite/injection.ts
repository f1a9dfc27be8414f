// The option `inject`. Under Vitest it makes values replaceable, and anywhere else it only removes `di(…)` tags.
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };
import { arePatterns, matching, type Patterns } from '../../inject/babel/patterns';
import { BemError, isData } from '../../levels';
import { fileOf, isRuntime, isScript } from '../shared/virtual-ids';
import type { VirtualModules } from '../shared/virtual-modules';
import { isVitest } from './vitest';

export interface InjectOption {
  /** Turns `bem-strata/inject` on under Vitest. In the files that match `exclude`, it needs a `di(…)` tag. */
  readonly inject?: boolean | { readonly exclude?: Patterns };
}

function excludedBy(inject: unknown): Patterns {
  if (inject === true) return [];
  if (isData(inject)) {
    const { exclude = [], ...others } = inject;
    if (arePatterns(exclude) && Object.keys(others).length === 0) return exclude;
  }
  throw new BemError({
    place: 'options',
    cause:
      '"inject" must be true, false, or an object with only "exclude", an array of strings and regular expressions.',
    fix: `Write inject: true, or inject: { exclude: ['mocks'] }.`,
  });
}

export function injection(inject: InjectOption['inject'], getModules: () => VirtualModules): Plugin[] {
  if (!inject) return [];
  const isExcluded = matching(excludedBy(inject));
  let isEnabled = false;

  function isWanted(code: string, id: string): boolean {
    if (id.startsWith('\0') || !isScript(id) || isRuntime(id)) return false;
    if (id.includes('/node_modules/') && !getModules().isOfLevels(id)) return false;
    return isEnabled || code.includes('/inject');
  }

  const plugin: Plugin = {
    name: 'bem-strata:inject',
    enforce: 'pre',
    configResolved(config) {
      isEnabled = isVitest(config);
    },
    transform: {
      // Other plugins drop the `di-ignore` comments, and add imports and functions of their own.
      order: 'pre',
      async handler(code, id) {
        if (!isWanted(code, id)) return null;
        const { transformSource } = await import('../../inject/babel/standalone.js');
        const source = { code, filename: fileOf(id), cwd: getModules().root };
        const settings = { isEnabled, isExcluded, mocksModules: false, isMockedByDefault: () => false };
        const result = transformSource(source, settings);
        if ('code' in result) return result;
        this.warn(result.warning);
        return null;
      },
    },
  };
  return [plugin];
}

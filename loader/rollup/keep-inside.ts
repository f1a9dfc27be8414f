// Rollup and Rolldown ask `external` before any plugin, so a rule for all packages would take BEM imports too.
import { isAbsolute } from 'node:path';
import { isBemSpecifier, isRuntimeDependency, mustBeBundled } from '../../levels';
import { FILE, isRuntime, MODULE, queryOf } from '../shared/virtual-ids';
import type { VirtualModules } from '../shared/virtual-modules';

type IsExternal = (id: string, importer: string | undefined, isResolved: boolean) => boolean;
type External = string | RegExp | (string | RegExp)[] | ((...args: Parameters<IsExternal>) => unknown);

/**
 * The user's `external`, less what Node or a browser could not load: BEM imports, and the level files that have them.
 * `holdsRuntime` keeps the runtime in too, which would otherwise be one store for all bundles of a process.
 */
export function keepInside(external: External, modules: VirtualModules, holdsRuntime: boolean): IsExternal {
  const isOwn = (id: string): boolean =>
    isBemSpecifier(id) ||
    [FILE, MODULE].some((prefix) => id.startsWith(prefix)) ||
    queryOf(id) !== undefined ||
    (modules.runtimeFile(id) ? holdsRuntime : mustBeBundled(modules.project, id, modules.root)) ||
    (isAbsolute(id) && (isRuntime(id) || modules.isOfLevels(id)));

  return (id, importer, isResolved) => {
    if (isOwn(id) || isRuntimeDependency(id, importer ?? '') || modules.runtimeOfApp(id, importer)) return false;
    if (typeof external === 'function') return Boolean(external(id, importer, isResolved));
    return [external].flat().some((each) => (typeof each === 'string' ? each === id : each.test(id)));
  };
}

// Hot updates, for any host. Only a host's own module in this folder imports them, and only in development.
// The host calls `startHotUpdates` first, runs each file through `runFile` or `startFile`, and calls `finishUpdate`
// after an update.
import { isDevelopment } from '../development.js';
import { observer } from '../diagnostics/observer.js';
import { hasRenderThrown } from './crash.js';
import { changed, claimLayer, claimStore } from './files.js';
import { entityOfImport, renewClassOnly, type LiveImport } from './imports.js';
import { isTreeLost, prepareClass, renderMounted } from './mounted.js';

export { createFile, disownRest, hasLayers, removeFile, runFile, startFile, type File } from './files.js';
export { haveExportsChanged, isForeign, type ImportFacts, type LiveImport } from './imports.js';

/** Gives `false` if the runtime is a production one, which tells nobody of its layers. */
export function startHotUpdates(): boolean {
  if (!isDevelopment) return false;
  Object.assign(observer, { onLayer: claimLayer, onRefresh: prepareClass, onStore: claimStore });
  return true;
}

/** Whether a render has failed, so that only a reload can show the fix. */
export const hasCrashed = (): boolean => hasRenderThrown() || isTreeLost();

/** Shows the new layers. `imports` are those on the page, and `removed` those that the update has taken off it. */
export function finishUpdate(imports: readonly LiveImport[], removed: readonly LiveImport[]): void {
  const entities = new Set([...changed, ...removed.flatMap((each) => entityOfImport(each) ?? [])]);
  changed.clear();
  for (const entity of entities) renewClassOnly(entity, imports);
  if (entities.size > 0) renderMounted();
}

// Hot updates under Turbopack's runtime in a page. It has no events, but it applies an update in one go: the update
// starts with the first module that is disposed of, and has ended by the next microtask.
import type { Members } from '../model.js';
import * as hot from './index.js';
import { endUnfinished, enter, forget, reload } from './marked-scripts.js';

/** The part of `import.meta.turbopackHot` that is used. */
interface Handle {
  accept(onError: (error: unknown) => void): void;
  dispose(handler: () => void): void;
  invalidate(): void;
}

interface Generated {
  readonly id: string;
  /** The default export alone. Turbopack leads the importers of any other straight to its file. */
  readonly namespace: Members;
  readonly hot: Handle;
}

const isOn = hot.startHotUpdates();
const imports = new Map<string, hot.LiveImport>();
/** The modules that have been disposed of and have not run since. */
const gone = new Set<string>();
/** The scripts whose last run has not got to its end. */
const broken = new Set<string>();
/** By generated module, its import as it was before this update. */
const replaced = new Map<string, hot.LiveImport>();
let isUpdating = false;

function finish(): void {
  isUpdating = false;
  endUnfinished();
  replaced.clear();
  const removed: hot.LiveImport[] = [];
  // A module that throws does not get as far as its other imports, which are still wanted.
  for (const id of broken.size === 0 ? gone : []) {
    const live = imports.get(id);
    if (live) removed.push(live);
    forget(id);
    imports.delete(id);
    gone.delete(id);
  }
  hot.finishUpdate([...imports.values()], removed);
}

function follow(id: string, handle: Handle): void {
  gone.delete(id);
  handle.dispose(() => {
    gone.add(id);
    broken.delete(id);
    if (isUpdating) return;
    isUpdating = true;
    if (hot.hasCrashed()) reload('a render has thrown');
    void Promise.resolve().then(finish);
  });
}

/** Called before a script's top-level code. What it gives is called after it. */
export function enterFile(id: string, handle: Handle | undefined): () => void {
  if (!isOn || !handle) return () => {};
  follow(id, handle);
  broken.add(id);
  const leave = enter(id);
  return () => {
    broken.delete(id);
    leave();
  };
}

/** Called by a generated module when its level files have run. */
export function acceptImport({ id, namespace, hot: handle }: Generated, facts: hot.ImportFacts): void {
  if (!isOn) return;
  endUnfinished();
  follow(id, handle);
  // The importers keep the last working component.
  handle.accept((error) => console.error(error));

  const old = imports.get(id);
  imports.set(id, { ...facts, namespace });
  if (!old || !isUpdating) return;
  // The order of layers is that of the first load.
  if (String(old.files) !== String(facts.files)) reload('a level file has come or gone');
  if (!replaced.has(id)) replaced.set(id, old);
}

/** Called at the end of a generated module, since Turbopack passes an update on only while it applies one. */
export function checkImport(id: string, handle: Handle): void {
  const live = imports.get(id);
  if (!live) return;
  // The module's next run must not show through.
  const settled = { ...live, namespace: { ...live.namespace } };
  if (settled.namespace.default !== undefined) imports.set(id, settled);
  const old = replaced.get(id);
  replaced.set(id, settled);
  if (old && isUpdating && hot.haveExportsChanged(old, settled)) handle.invalidate();
}

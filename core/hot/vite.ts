// Hot updates under Vite's client. The plugin has scripts tell where they start and end, since ES modules cannot be
// wrapped.
import type { Members } from '../model.js';
import * as hot from './index.js';

/** The server's answer after an update: the modules that nothing imports any more. */
interface Unused {
  readonly update: number;
  readonly ids: readonly string[];
}

/** The part of `import.meta.hot` that is used. */
interface Context {
  accept(callback: (next: Members | undefined) => void): void;
  invalidate(): void;
  on(event: string, listener: (data: Unused) => void): void;
  send(event: string, data: unknown): void;
}

interface Generated {
  readonly id: string;
  readonly namespace: Members;
  readonly hot: Context;
}

declare const location: { reload(): void };

const files = new Map<string, hot.File>();
const imports = new Map<string, hot.LiveImport>();
/** The generated modules whose last update has failed, maybe through a file that a later edit mends. */
const failed = new Set<string>();
/** What to check when the update has run, since in a cycle the exports are complete only then. */
const checks: (() => void)[] = [];
let isOn = false;
let lastUpdate = 0;
let isUpdating = false;
let hasFailed = false;
/** Ends the run of a file that has not got to its end, if there is one. */
let interrupt: (() => void) | undefined;

function reload(reason: string): void {
  console.info(`bem-strata: the page has to be reloaded: ${reason}.`);
  location.reload();
}

/** Called before a script's top-level code. What it gives is called after it. */
export function enterFile(id: string): () => void {
  if (!isOn) return () => {};
  interrupt?.();
  const isFirstRun = !files.has(id);
  const file = files.get(id) ?? hot.createFile();
  files.set(id, file);

  const endRun = hot.startFile(file);
  const end = (isSound: boolean): void => {
    interrupt = undefined;
    endRun(isSound);
  };
  // The file has thrown or awaits, and there is no telling which. A first run has no layers to go back to.
  const own = (): void => end(isFirstRun);
  interrupt = own;
  void Promise.resolve().then(() => {
    if (interrupt === own) own();
  });

  return () => {
    if (interrupt === own) end(true);
    else if (!isFirstRun) reload(`${id} uses top-level await`);
  };
}

/** Called by a generated module when its level files have run. */
export function acceptImport({ id, namespace, hot: context }: Generated, facts: hot.ImportFacts): void {
  if (!isOn) return;
  interrupt?.();
  failed.delete(id);
  context.accept((updated) => {
    if (updated) return;
    failed.add(id);
    hasFailed = true;
  });

  const old = imports.get(id);
  const next = { ...facts, namespace };
  imports.set(id, next);
  if (!old) return;
  checks.push(() => {
    if (hot.isForeign(next)) reload('level files use another copy of the package');
    else if (hot.haveExportsChanged(old, next)) context.invalidate();
  });
  // An `import()` may bring newer modules than the page has.
  if (!isUpdating) void Promise.resolve().then(finish);
}

function finish(): void {
  checks.splice(0).forEach((check) => check());
  hot.finishUpdate([...imports.values()], []);
}

function remove({ update, ids }: Unused): void {
  // A later update may have brought them back, and gets an answer of its own.
  if (update !== lastUpdate) return;
  const removed = ids.flatMap((id) => imports.get(id) ?? []);
  for (const id of ids) {
    const file = files.get(id);
    if (file) hot.removeFile(file);
    imports.delete(id);
  }
  hot.finishUpdate([...imports.values()], removed);
}

/** Called once, before any script that may declare layers. */
export function start(context: Context): void {
  isOn = hot.startHotUpdates();
  if (!isOn) return;
  context.on('vite:beforeUpdate', () => {
    if (hot.hasCrashed()) reload('a render has thrown');
    lastUpdate++;
    isUpdating = true;
    hasFailed = false;
  });
  context.on('vite:afterUpdate', () => {
    isUpdating = false;
    finish();
    if (hasFailed) return;
    context.send('bem-strata:updated', { update: lastUpdate, retry: [...failed] });
    failed.clear();
  });
  context.on('bem-strata:unused', remove);
}

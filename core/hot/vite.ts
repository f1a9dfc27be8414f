// Hot updates under Vite's client.
import type { Members } from '../model.js';
import * as hot from './index.js';
import { endUnfinished, enter, forget, reload } from './marked-scripts.js';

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

const imports = new Map<string, hot.LiveImport>();
/** The generated modules whose last update has failed, maybe through a file that a later edit mends. */
const failed = new Set<string>();
/** What to check when the update has run, since in a cycle the exports are complete only then. */
const checks: (() => void)[] = [];
let isOn = false;
let lastUpdate = 0;
let isUpdating = false;
let hasFailed = false;

/** Called before a script's top-level code. What it gives is called after it. */
export const enterFile = (id: string): (() => void) => (isOn ? enter(id) : () => {});

/** Called by a generated module when its level files have run. */
export function acceptImport({ id, namespace, hot: context }: Generated, facts: hot.ImportFacts): void {
  if (!isOn) return;
  endUnfinished();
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
    forget(id);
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

// Replacements that hold outside React's tree: those of `runWithDi` and of global providers.
import type { AsyncLocalStorage } from 'node:async_hooks';
import { replacementsIn } from './injectable.js';
import { noteProvided } from './stats.js';
import { tableOf, type Table } from './replacement-table.js';
import type { Injectable } from './signatures.js';

export interface Ambient {
  readonly table: Table;
  /** The higher one wins. */
  readonly rank: number;
}

interface Run extends Ambient {
  /** This run and those around it, innermost first. */
  stack: readonly Run[];
  isOver: boolean;
}

let lastRank = 0;
export const nextRank = (): number => ++lastRank;

// An import would break browser bundles.
const asyncHooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
const storage: AsyncLocalStorage<Run> | undefined = asyncHooks && new asyncHooks.AsyncLocalStorage();

// Both lists are replaced and never changed, since a running function keeps the one that it started with.
let globals: readonly Ambient[] = [];
/** Latest first. */
let pending: readonly Run[] = [];

const byRank = (a: Ambient, b: Ambient): number => b.rank - a.rank;
const isOver = (run: Run): boolean => run.isOver;

function currentRuns(): readonly Run[] {
  // A browser cannot tell which call the running code belongs to.
  if (!storage || pending.length === 0) return pending;
  const stack = storage.getStore()?.stack ?? [];
  return stack.some(isOver) ? stack.filter((run) => !run.isOver) : stack;
}

/** What applies to the running code, strongest first. */
export function currentAmbient(): readonly Ambient[] {
  if (pending.length === 0) return globals;
  const runs = currentRuns();
  if (runs.length === 0) return globals;
  return globals.length === 0 ? runs : [...runs, ...globals].sort(byRank);
}

/** Returns the function that takes it out again. */
export function installGlobal(ambient: Ambient): () => void {
  if (!globals.includes(ambient)) globals = [...globals, ambient].sort(byRank);
  return () => void (globals = globals.filter((each) => each !== ambient));
}

/** React's `act` gives a bare `{ then }`, which renders when it is called, and may be called only once. */
function withSharedOutcome<Result>(result: Result): Result {
  const thenable: PromiseLike<unknown> = Object(result);
  if (typeof thenable.then !== 'function' || Object.keys(thenable).join() !== 'then') return result;
  // A promise has all that such a result had.
  return new Promise((resolve, reject) => thenable.then(resolve, reject)) as Result;
}

/**
 * Calls `thunk` with replacements, which last until it returns or throws, or until its promise settles.
 *
 * @example
 * const user = await runWithDi(() => loadUser(), [injectable(request, async () => ({ id: 1 }))]);
 */
export function runWithDi<Result>(thunk: () => Result, injectables: readonly Injectable[]): Result {
  if (typeof thunk !== 'function') throw new TypeError('runWithDi needs a function, as in runWithDi(() => run(), []).');
  const replacements = replacementsIn(injectables, 'runWithDi');
  replacements.forEach(noteProvided);
  const run: Run = { table: tableOf(replacements), rank: nextRank(), stack: [], isOver: false };
  run.stack = [run, ...currentRuns()];
  pending = [run, ...pending];

  function end(): void {
    run.isOver = true;
    pending = pending.filter((each) => each !== run);
    // While a storage is on, Node 20 pays for it in every promise of the process.
    if (pending.length === 0) storage?.disable();
  }

  let isWaiting = false;
  function start(): Result {
    const result = withSharedOutcome(thunk());
    const thenable: Partial<PromiseLike<unknown>> = Object(result);
    if (typeof thenable.then === 'function') {
      thenable.then(end, end);
      isWaiting = true;
    }
    return result;
  }

  try {
    return storage ? storage.run(run, start) : start();
  } finally {
    if (!isWaiting) end();
  }
}

// Hot updates under webpack's runtime. Every module runs through `intercept`, so no file has to be rewritten.
import * as hot from './index.js';
import type { Execution, Module, ModuleId, Require } from './module-system.js';

declare const __webpack_require__: Require;
declare const __webpack_module__: Module;

const own = __webpack_module__;
// Webpack gives modules their `id` only if some code reads it in just this form.
const isOn = __webpack_module__.id !== undefined && Boolean(own.hot) && hot.startHotUpdates();

const files = new Map<ModuleId, hot.File>();
const imports = new Map<ModuleId, hot.LiveImport>();
/** The modules that have been disposed of and have not run since. */
const gone = new Set<ModuleId>();
/** The modules that have thrown in an update, and have not run since. */
const broken = new Set<ModuleId>();
/** The modules that have run in this round of the update. Each `invalidate` adds a round. */
const fresh = new Set<ModuleId>();
const invalidated = new Set<ModuleId>();
let reported: unknown;

const isUpdating = (): boolean => own.hot?.status() === 'apply';

/** A declined update makes the dev server's client reload the page. */
function giveUp(reason: string): void {
  console.info(`bem-strata: the page has to be reloaded: ${reason}.`);
  own.hot?.decline();
  own.hot?.invalidate();
}

function follow({ id, hot: handle }: Module): void {
  gone.delete(id);
  fresh.add(id);
  handle?.dispose(() => {
    gone.add(id);
    broken.delete(id);
  });
}

/** Passes an update on to the importers if they hold exports that have changed. */
function checkExports(module: Module, old: hot.LiveImport, next: hot.LiveImport): void {
  if (broken.has(module.id)) return;
  if (hot.isForeign(next)) return giveUp('level files use another copy of the package');
  if (!hot.haveExportsChanged(old, next) || module.parents.every((id) => fresh.has(id))) return;
  if (invalidated.has(module.id)) return giveUp('blocks that import each other have changed their exports');
  invalidated.add(module.id);
  module.hot?.invalidate();
}

/** Called by a generated module when its level files have run. */
export function acceptImport(module: Module, facts: hot.ImportFacts): void {
  if (!isOn) return;
  // It runs after its module's factory has returned, as do its level files, so their layers belong to no file.
  if (module.exports instanceof Promise) return module.hot?.decline();
  // The first generated module is the one that has loaded this one.
  if (files.has(module.id)) hot.disownRest();
  else follow(module);
  module.hot?.accept();

  const old = imports.get(module.id);
  const next = { ...facts, namespace: module.exports };
  imports.set(module.id, next);
  if (!old || !isUpdating()) return;
  // The order of layers and of styles is that of the first load.
  if (String(old.files) !== String(next.files)) giveUp('a level file has come or gone');
  // In a cycle the exports are complete only when all of it has run.
  else void Promise.resolve().then(() => checkExports(module, old, next));
}

/** Webpack gives the exports of a module that has thrown to its next importer, as if nothing had happened. */
const importsBroken = ({ children }: Module): boolean => children.some((id) => broken.has(id) && !imports.has(id));

function runModule(module: Module, run: () => void): void {
  const { id } = module;
  // `data` is set for a module that has run before.
  const wasMissed = !files.has(id) && Boolean(module.hot?.data);
  const file = files.get(id) ?? hot.createFile();
  const last = imports.get(id);
  files.set(id, file);
  follow(module);

  let isSound = false;
  try {
    hot.runFile(file, () => {
      run();
      isSound = !isUpdating() || !importsBroken(module);
      return isSound;
    });
  } catch (error) {
    // Fast Refresh may catch it further up, and say nothing.
    if (isUpdating() && error !== reported) {
      reported = error;
      console.error(error);
    }
    if (!last || !isUpdating()) throw error;
  } finally {
    if (!isSound && isUpdating()) broken.add(id);
  }

  if (last && !isSound) {
    // The importers keep the last working component, and the fix will run this module again.
    imports.set(id, last);
    module.exports = last.namespace;
    module.hot?.accept();
  }
  // Fast Refresh runs a fixed file alone, and the importers that failed with it need another run too.
  if (!last && isSound && isUpdating() && module.parents.some((parent) => broken.has(parent))) module.hot?.invalidate();
  if (wasMissed && hot.hasLayers(file)) giveUp(`${id} has declared layers before the first BEM import`);
}

function intercept(execution: Execution): void {
  const { module, factory } = execution;
  execution.factory = function (...args) {
    runModule(module, () => factory.apply(this, args));
  };
}

function finish(): void {
  const removed: hot.LiveImport[] = [];
  // A module that throws does not get as far as its other imports, which are still wanted.
  for (const id of broken.size === 0 ? gone : []) {
    const [file, live] = [files.get(id), imports.get(id)];
    if (file) hot.removeFile(file);
    if (live) removed.push(live);
    imports.delete(id);
    gone.delete(id);
  }
  invalidated.clear();
  hot.finishUpdate([...imports.values()], removed);
}

if (isOn) {
  let isApplying = false;
  __webpack_require__.i.push(intercept);
  own.hot?.addStatusHandler((status) => {
    if (status === 'dispose') fresh.clear();
    if (status === 'apply' && hot.hasCrashed()) giveUp('a render has thrown');
    if (status === 'idle' && isApplying) finish();
    isApplying = status === 'apply';
  });
}

// Which file has declared which layers, so that a file that runs again replaces its own.
import { refresh } from '../entity-class.js';
import type { Entity, Layer, Members } from '../model.js';
import type { Delims } from '../naming.js';
import type { Store } from '../types/store.js';
import { noteInitSource } from './will-init.js';
import { replaceableWrapper } from './wrappers.js';

/** What a file has declared in one run. */
interface Declared {
  readonly layers: Layer[];
  readonly stores: { readonly store: Store; readonly naming: string }[];
}

export interface File {
  /** Files are ranked as their first runs end, which is the order of their layers. */
  rank: number;
  /** Of its last complete run. */
  declared: Declared;
  /** Its layers that are in the stacks now. */
  placed: readonly Layer[];
}

const running: ({ readonly file: File; readonly declared: Declared } | undefined)[] = [];
const owners = new WeakMap<Layer, File>();
let lastRank = 0;

/** The entities whose layers have been replaced or removed, until the end of the update. */
export const changed = new Set<Entity>();

const nothing = (): Declared => ({ layers: [], stores: [] });
const on = (entity: Entity, layers: readonly Layer[]): Layer[] => layers.filter((layer) => layer.entity === entity);

export const createFile = (): File => ({ rank: Infinity, declared: nothing(), placed: [] });

/** Gives a file's places in an entity's stack to `layers`. A file that had none goes before the files ranked after it. */
function placeOn(entity: Entity, file: File, layers: readonly Layer[]): void {
  const old = on(entity, file.placed);
  const others = entity.layers.filter((layer) => old.includes(layer) || !layers.includes(layer));
  const places = others.filter((layer) => old.includes(layer));
  const next = others.flatMap((layer) => {
    const index = places.indexOf(layer);
    if (index < 0) return layer;
    const isLastPlace = index === places.length - 1;
    return isLastPlace ? layers.slice(index) : layers.slice(index, index + 1);
  });
  if (old.length === 0) {
    const later = next.findIndex((layer) => (owners.get(layer)?.rank ?? 0) > file.rank);
    next.splice(later < 0 ? next.length : later, 0, ...layers);
  }
  entity.layers.splice(0, Infinity, ...next);

  for (const base of old.flatMap(({ bases = [] }) => bases)) base.heirs.delete(entity);
  for (const base of next.flatMap(({ bases = [] }) => bases)) base.heirs.add(entity);
  if ([...old, ...layers].some(({ wrapper }) => wrapper)) entity.wrapped = [];
  changed.add(entity);
  refresh(entity);
}

function place(file: File, layers: readonly Layer[]): void {
  for (const entity of new Set([...file.placed, ...layers].map((layer) => layer.entity))) {
    const [old, next] = [on(entity, file.placed), on(entity, layers)];
    if (old.length !== next.length || old.some((layer, index) => layer !== next[index])) placeOn(entity, file, next);
  }
  file.placed = layers;
}

/** Takes a new layer for the running file's. It inherits the hooks' state and the wrapper of the one it replaces. */
export function claimLayer(layer: Layer, fields: Members): void {
  noteInitSource(layer, fields);
  const run = running.at(-1);
  if (!run) return;
  const { file, declared } = run;
  const { entity, useHooks, wrapper } = layer;
  /** Among the layers that have this member, the one that stood in the same place in the file's last run. */
  function replaced(member: 'useHooks' | 'wrapper'): Layer | undefined {
    const having = ({ layers }: Declared): Layer[] => on(entity, layers).filter((each) => each[member]);
    return having(file.declared)[having(declared).length];
  }

  if (useHooks) Object.assign(layer, { id: replaced('useHooks')?.id ?? layer.id });
  if (wrapper) {
    const earlier = replaced('wrapper')?.wrapper;
    Object.assign(layer, { wrapper: replaceableWrapper(entity.name, wrapper, earlier) });
  }
  owners.set(layer, file);
  declared.layers.push(layer);
  // In a first run, the top of the stack is the right place. In another, the layer takes its place at once, because
  // the rest of the file may use the component.
  const elsewhere = file.placed.filter((each) => each.entity !== entity);
  const here = on(entity, declared.layers);
  const awaited = on(entity, file.declared.layers).slice(here.length);
  if (file.rank === Infinity) file.placed = [...file.placed, layer];
  else place(file, [...elsewhere, ...here, ...awaited]);
}

/** A file that runs again gets the stores that it made before, so that their components stay. */
export function claimStore(store: Store, delims: Delims): Store {
  const run = running.at(-1);
  if (!run) return store;
  const naming = JSON.stringify(delims);
  const earlier = run.file.declared.stores[run.declared.stores.length];
  const kept = earlier?.naming === naming ? earlier : { store, naming };
  run.declared.stores.push(kept);
  return kept.store;
}

/** Starts a run of a file's top-level code, and gives what ends it. A sound run replaces what the file declared before. */
export function startFile(file: File): (isSound: boolean) => void {
  const declared = nothing();
  running.push({ file, declared });
  return (isSound) => {
    if (isSound) file.declared = declared;
    running.pop();
    lastRank++;
    file.rank = Math.min(file.rank, lastRank);
    place(file, file.declared.layers);
  };
}

/** Runs a file's top-level code, which is sound unless it throws or gives `false`. */
export function runFile(file: File, run: () => boolean): void {
  const end = startFile(file);
  let isSound = false;
  try {
    isSound = run();
  } finally {
    end(isSound);
  }
}

/** The rest of the running file declares for good: generated code makes its layers once. */
export function disownRest(): void {
  running.fill(undefined, -1);
}

/** Whether the file has declared anything. */
export const hasLayers = ({ placed }: File): boolean => placed.length > 0;

export function removeFile(file: File): void {
  place(file, []);
  file.declared = nothing();
}

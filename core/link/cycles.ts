// Links an import, and links it again if it was met inside an import cycle, where some of its scripts had not run.
import { isDevelopment } from '../development.js';
import type { Members } from '../model.js';
import { addClassOnly } from './class-only.js';
import { checkNoLoop, checkOneStore, warnOfMisspeltEntity } from './link-checks.js';
import { defaultOf } from './loaded-files.js';
import { isDeclaration, type Parts } from './parts.js';
import { declarations, valueOf } from './value.js';

interface Waiter {
  readonly parts: Parts;
  readonly assign?: (value: unknown) => void;
  value?: unknown;
}

/** By entity, the imports that were linked inside a cycle, before all its scripts had run. */
const waiting = new Map<string, Waiter[]>();
let isSweepDue = false;

function mayBeRunning(namespace: Members | undefined): boolean {
  if (namespace === undefined) return true;
  const value = defaultOf(namespace);
  if (value === undefined) return 'default' in Object(namespace);
  // The exports of a CommonJS module start as an empty object.
  return Object(value).constructor === Object && Object.keys(Object(value)).length === 0;
}

/** Inside a cycle an upper level's script may run before a lower one has finished. This restores level order. */
function sortLayers(scripts: readonly Members[]): void {
  const links = scripts
    .map(defaultOf)
    .filter(isDeclaration)
    .flatMap(({ __link }) => __link ?? []);
  const [lowest] = links;
  if (!lowest || links.length === 1) return;
  const { entity } = lowest.layer;
  const layers = [...new Set(links.map(({ layer }) => layer))].filter((layer) => entity.layers.includes(layer));
  const places = layers.map((layer) => entity.layers.indexOf(layer)).sort((a, b) => a - b);
  if (layers.every((layer, index) => entity.layers[places[index] as number] === layer)) return;
  // There is one place for each layer, here and above.
  for (const [index, layer] of layers.entries()) entity.layers[places[index] as number] = layer;
  if (layers.some(({ wrapper }) => wrapper)) entity.wrapped = [];
  lowest.refresh(entity);
}

function give(waiter: Waiter, value: unknown): void {
  if (value === undefined || value === waiter.value) return;
  waiter.value = value;
  const { classOnly } = waiter.parts;
  const link = declarations.get(Object(value))?.__link;
  if (link && classOnly && addClassOnly(link.layer.entity, classOnly)) link.refresh(link.layer.entity);
  waiter.assign?.(value);
}

function retry(waiter: Waiter): void {
  const { name, scripts, mods = [] } = waiter.parts;
  const entities = [scripts, ...mods].flat().flatMap((script) => {
    const value = defaultOf(script);
    const declaration = isDeclaration(value) ? value : declarations.get(Object(value));
    return declaration?.__link?.layer.entity ?? [];
  });
  checkOneStore(name, entities);
  if (isDevelopment && process.env.NODE_ENV !== 'production') {
    warnOfMisspeltEntity(name, entities);
    checkNoLoop(waiter.parts);
  }
  [scripts, ...mods].forEach(sortLayers);
  give(waiter, valueOf(waiter.parts));
}

/** A cycle may be entered through a level file itself. Then no import of the entity comes to end the wait. */
function sweep(): void {
  isSweepDue = false;
  for (const [name, waiters] of waiting) {
    waiters.forEach(retry);
    // Top-level `await` may hold a script up for longer.
    const left = waiters.filter(({ value, assign }) => assign && value === undefined);
    if (left.length > 0) waiting.set(name, left);
    else waiting.delete(name);
  }
}

/** Makes an import's default export, and hands it to `assign`: now, and again if a cycle ends with another. */
export function link(parts: Parts, assign?: (value: unknown) => void): void {
  const { name, scripts, partial, classOnly } = parts;
  const waiter: Waiter = { parts, assign };
  retry(waiter);

  const others = waiting.get(name) ?? [];
  if (!partial) others.forEach((other) => (other.parts.below ? retry(other) : give(other, waiter.value)));
  if (waiter.value !== undefined && !parts.self && !scripts.some(mayBeRunning)) {
    if (!partial) waiting.delete(name);
  } else if (assign || classOnly) {
    others.push(waiter);
    waiting.set(name, others);
    if (!isSweepDue) void Promise.resolve().then(sweep);
    isSweepDue = true;
  }
}

/** Called when a script of the entity has run, by code that expands imports in place. */
export function settle(name: string): void {
  waiting.get(name)?.forEach(retry);
}

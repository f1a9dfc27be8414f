// An edited `willInit` may bind a new handler or set a new key of the state, and the new render relies on them.
import type { Entity, Instance, Layer, Members } from '../model.js';

const sources = new WeakMap<Layer, string>();

/** The layer itself may hold only a shim around the user's function. */
export function noteInitSource(layer: Layer, { willInit }: Members): void {
  if (willInit) sources.set(layer, String(willInit));
}

export const initSourceOf = ({ stack }: Entity): string =>
  stack?.layers.flatMap((layer) => sources.get(layer) ?? []).join() ?? '';

/** Runs `willInit` again, and keeps of its work only what the instance lacks, and functions with new code. */
export function reinitialize(instance: Instance): void {
  const self: Members = Object(instance);
  const before = { ...self };
  // `willInit` may write into the state that it finds.
  instance.state = { ...instance.state };
  try {
    Object(instance).willInit(instance.props);
  } catch (error) {
    console.error(error);
  }

  const added = Object.entries(instance.state ?? {}).filter(([name]) => !(name in Object(before.state)));
  for (const [name, value] of Object.entries(before)) {
    if (typeof value !== 'function' || String(value) === String(self[name])) self[name] = value;
  }
  if (added.length > 0) instance.setState(Object.fromEntries(added));
}

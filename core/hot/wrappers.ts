// A file that runs again makes a new wrapper, and React would remount whatever that gives. So the component that the
// first wrapper gave stays, and takes the new one's code.
import type { Layer, Members } from '../model.js';
import { forwarders } from '../render/forwarders.js';
import { createShell, type Render, type Shell } from './shell.js';

type Wrapper = NonNullable<Layer['wrapper']>;

/** The last application of a wrapper, or of the one that it has replaced. */
interface Slot {
  wrapper?: Wrapper;
  inner?: object;
  result?: object;
}

const slots = new WeakMap<Wrapper, Slot>();
const shells = new WeakMap<object, Shell>();
/** The member in which each holds its component. */
const HOLDERS = new Map([
  [Symbol.for('react.memo'), 'type'],
  [Symbol.for('react.forward_ref'), 'render'],
]);

const isRender = (value: unknown): value is Render => typeof value === 'function' && !value.prototype?.render;

/** `previous` with the code of `next`. A class has no such double, nor has a component of another kind. */
function merge(entity: string, inner: object, previous: unknown, next: unknown): unknown {
  // What `forward` gives has no code of the user's, and is the same on every run.
  if (next === inner || forwarders.get(Object(next)) === next) return next;
  const kept: Members = Object(previous === inner ? undefined : previous);

  if (isRender(next)) {
    const known = shells.get(kept);
    known?.replace(next);
    const shell = known ?? createShell(entity, next);
    shells.set(shell.Component, shell);
    return Object.assign(shell.Component, next);
  }

  const given: Members = Object(next);
  const member = HOLDERS.get(Object(next).$$typeof);
  if (!member) return next;
  const isSameKind = kept.$$typeof === given.$$typeof;
  const held = merge(entity, inner, isSameKind ? kept[member] : undefined, given[member]);
  if (isSameKind && held === kept[member]) return Object.assign(kept, given, { [member]: held });
  // A copy, because the wrapper may have given what others use too. `displayName` is not enumerable.
  return { ...given, displayName: given.displayName, [member]: held };
}

/** The wrapper to put in a layer. `replaced` is the one that this function gave for the layer's last version. */
export function replaceableWrapper(entity: string, wrapper: Wrapper, replaced: Wrapper | undefined): Wrapper {
  const slot = (replaced && slots.get(replaced)) ?? {};
  const replaceable: Wrapper = (inner) => {
    if (slot.wrapper !== wrapper || slot.inner !== inner) {
      Object.assign(slot, { result: merge(entity, inner, slot.result, wrapper(inner)), wrapper, inner });
    }
    return Object(slot.result);
  };
  slots.set(replaceable, slot);
  return replaceable;
}

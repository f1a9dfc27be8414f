// A function knows itself by one identity, while users may name it by anything that wraps it.
import { entityOf } from '../core/layers/declared.js';
import type { Entity } from '../core/model.js';
import { entityKey } from './marks.js';
import type { Target } from './signatures.js';

export type Targets = ReadonlySet<unknown>;

/** A value, and what is inside it if `memo` or `forwardRef` made it. */
export function unwrapped(value: unknown): unknown[] {
  const { $$typeof, type, render } = Object(value);
  const inner: unknown = $$typeof && (type ?? render);
  return inner ? [value, ...unwrapped(inner)] : [value];
}

function identitiesOf(target: unknown): unknown[] {
  const entity: Entity | undefined = entityOf.get(Object(target)) ?? Object(target).__link?.layer.entity;
  return entity ? [target, entity, entityKey(entity.block, entity.elem)] : [target];
}

export function targetsOf(target: Target | null | undefined): Targets | undefined {
  if (target == null) return undefined;
  const listed: unknown[] = [target].flat().flatMap(unwrapped);
  for (const each of listed) {
    if (Object(each) !== each) {
      throw new TypeError(`"target" holds ${String(each)}. Pass the function or the component itself.`);
    }
    if (Object(each).$$typeof === Symbol.for('react.lazy')) {
      throw new TypeError('"target" holds a lazy component. Pass the component that it loads.');
    }
  }
  return new Set(listed.flatMap(identitiesOf));
}

/** Gives the running function. It is called only to match a target or a fake, since its name may have no value yet. */
export type Self = (() => unknown) | undefined;

export function identityOf(self: Self): unknown {
  try {
    return self?.();
  } catch {
    // What has no value yet cannot have been named as a target.
    return undefined;
  }
}

export function isTarget(targets: Targets, self: Self): boolean {
  const identity = identityOf(self);
  return targets.has(identity) || targets.has(entityOf.get(Object(identity)));
}

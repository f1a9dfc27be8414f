import type { Entity } from '../model.js';

/** The entity behind each component that `applyDecls()` has given out, wrapped or not. */
export const entityOf = new WeakMap<object, Entity>();

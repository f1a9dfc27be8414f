import type { Entity, Layer, Members } from '../model.js';
import type { Delims } from '../naming.js';
import type { Store } from '../types/store.js';

/** What hot updates have to hear of. It stays empty unless a host has loaded them. */
export const observer: {
  /** A layer has been put on top of its entity's. `fields` are as the user wrote them. */
  onLayer?: (layer: Layer, fields: Members) => void;
  /** An entity's class has been brought up to date with its layers. */
  onRefresh?: (entity: Entity) => void;
  /** Gives the store that `createBem` is to return. */
  onStore?: (store: Store, delims: Delims) => Store;
} = {};

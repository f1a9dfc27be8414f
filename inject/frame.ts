// What transformed code calls. A function takes a frame when it starts, and passes each value through it when it
// reads that value. So its callbacks, and its code after an `await`, see the replacements that it started with.
import { currentAmbient, type Ambient } from './ambient.js';
import type { Replacement } from './injectable.js';
import { currentProvided, findProvided, type Provided } from './provider.js';
import { noteUsed } from './stats.js';
import { findIn, type Table } from './replacement-table.js';
import { identityOf, type Self } from './targets.js';

type Callback = (...args: unknown[]) => unknown;

/** The frame for the next function to start, which stands outside the function that it was written in. */
let lent: Frame | undefined;
const adopted = new WeakMap<Provided, Map<Callback, Callback>>();

class Frame {
  constructor(
    private readonly self: Self,
    /** The frame of the function around this one. */
    private readonly outer: Frame | undefined,
    private readonly provided: Provided | undefined,
    private readonly ambient: readonly Ambient[],
  ) {}

  get(real: unknown): unknown {
    if (this === IDLE) return real;
    const found = this.fromProviders(real) ?? this.fromAmbient(real);
    // A fake may call what it replaces.
    if (!found || this.isInside(found.fake)) return real;
    noteUsed(found);
    return found.fake;
  }

  /** Empties React Compiler's cache when the provider has changed. The transform adds the last slot for this. */
  cache(slots: unknown[]): unknown[] {
    if (slots[slots.length - 1] !== this.provided) {
      slots.fill(Symbol.for('react.memo_cache_sentinel'));
      slots[slots.length - 1] = this.provided;
    }
    return slots;
  }

  /** Ties a callback that React Compiler has moved out of its component to this frame. Its identity stays stable. */
  adopt(callback: Callback): Callback {
    if (!this.provided) return this.outer?.adopt(callback) ?? callback;
    const known = adopted.get(this.provided) ?? new Map<Callback, Callback>();
    const tied = known.get(callback) ?? lend(this, callback);
    adopted.set(this.provided, known.set(callback, tied));
    return tied;
  }

  private isInside(fake: unknown): boolean {
    return typeof fake === 'function' && (identityOf(this.self) === fake || Boolean(this.outer?.isInside(fake)));
  }

  private fromProviders(real: unknown): Replacement | undefined {
    return findProvided(this.provided, real, this.self) ?? this.outer?.fromProviders(real);
  }

  private fromAmbient(real: unknown): Replacement | undefined {
    for (const { table } of this.ambient) {
      const found = this.fromTable(table, real);
      if (found) return found;
    }
    return this.outer?.fromAmbient(real);
  }

  /** A callback gets what the function around it gets, which may be a target. */
  private fromTable(table: Table, real: unknown): Replacement | undefined {
    return this.outer?.fromTable(table, real) ?? findIn(table, real, this.self);
  }
}

const IDLE: Frame = /* @__PURE__ */ new Frame(undefined, undefined, undefined, []);

function lend(frame: Frame, callback: Callback): Callback {
  return (...args) => {
    lent = frame;
    try {
      return callback(...args);
    } finally {
      lent = undefined;
    }
  };
}

/** Starts a function's frame. The transform passes the mark that `debug` reads as well. */
export function enter(self?: Self, outer: Frame | undefined = lent): Frame {
  lent = undefined;
  const provided = currentProvided();
  const ambient = currentAmbient();
  return provided || ambient.length > 0 ? new Frame(self, outer, provided, ambient) : (outer ?? IDLE);
}

// The `inherit` package ships no types. These are the two call forms that the runtime uses.
import type { Members } from '../model.js';

interface Inherit {
  <Class>(base: unknown, fields: object): Class;
  /** Puts `members` on the prototype, each above the member of the same name, which it can call as `this.__base`. */
  self(target: { prototype: Members }, members: Members): void;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would cost the bundle its interop code
export const inherit: Inherit = require('inherit/lib/inherit.js');

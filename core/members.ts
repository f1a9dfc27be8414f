import { isMethod, withBase } from './base-call.js';
import { RENAMED, VALUE_FIELDS } from './field-names.js';
import type { Members } from './model.js';

/** A copy of a layer's fields or statics that `inherit` can chain. In fields, values become functions. */
export function readMembers(written: Members | undefined, areFields?: boolean): Members {
  const members: Members = {};
  for (const name in written) {
    const value = withBase(written[name]);
    if (!areFields) members[name] = value;
    else if (VALUE_FIELDS.includes(name)) members[name] = isMethod(value) ? value : () => value;
    // `didMount: isLive && start` leaves the method below in place.
    else if (value || !RENAMED.has(name)) members[RENAMED.get(name) ?? name] = value;
  }
  return members;
}

import { isMethod, withBase } from './base-call.js';
import { RENAMED, VALUE_FIELDS } from './fields.js';
import type { Members } from '../model.js';

/** A copy of a layer's fields that `inherit` can chain, in which values have become functions. */
export function readFields(written: Members): Members {
  const fields: Members = {};
  for (const name in written) {
    const value = withBase(written[name], name);
    if (Object.hasOwn(VALUE_FIELDS, name)) fields[name] = isMethod(value, name) ? value : () => value;
    // `didMount: isLive && start` leaves the method below in place.
    else if (value || !RENAMED.has(name)) fields[RENAMED.get(name) ?? name] = value;
  }
  return fields;
}

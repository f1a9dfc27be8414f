import { isMethod, withBase } from './base-call.js';
import { RENAMED, VALUE_FIELDS } from './field-names.js';
import type { Members } from './model.js';

/** A copy of a layer's fields or statics that `inherit` can chain. In fields, values become functions. */
export function readMembers(written: Members | undefined, areFields?: boolean): Members {
  const members: Members = {};
  for (const name in written) {
    const value = withBase(written[name]);
    if (!areFields) members[name] = value;
    else members[RENAMED.get(name) ?? name] = VALUE_FIELDS.includes(name) && !isMethod(value) ? () => value : value;
  }
  return members;
}

import { isMethod, withBase } from './base-call.js';
import { LIFECYCLE, VALUE_FIELDS } from './field-names.js';
import type { Members } from './model.js';

/** A copy of a layer's statics that `inherit` can chain. */
export function readStatics(statics: Members = {}): Members {
  const members: Members = {};
  for (const [name, value] of Object.entries(statics)) members[name] = isMethod(value) ? withBase(value) : value;
  return members;
}

/** The same for its fields: values become functions, and lifecycle methods get the names that React calls. */
export function readFields(fields: Members): Members {
  const members: Members = {};
  for (const [name, value] of Object.entries(readStatics(fields))) {
    if (name === 'block' || name === 'elem' || name === 'useHooks') continue;
    members[LIFECYCLE.get(name) ?? name] = VALUE_FIELDS.includes(name) && !isMethod(value) ? () => value : value;
  }
  return members;
}

import { development } from './development.js';
import type { FIXES } from './diagnostics/fixes.js';

/** Throws an error that names the entity and the cause and, outside production, the fix. */
export function fail(subject: unknown, cause: keyof typeof FIXES): never {
  throw new Error(`bem-strata: ${subject}: ${cause}. ${development?.FIXES[cause] ?? ''}`);
}

import * as diagnostics from './diagnostics/index.js';

/** The diagnostics, outside production. A bundler that replaces NODE_ENV drops them from the build. */
export let development: typeof diagnostics | undefined;

try {
  if (process.env.NODE_ENV !== 'production') development = diagnostics;
} catch {
  // A page with no `process` and no bundler to replace it counts as production.
}

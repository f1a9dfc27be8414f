/**
 * Whether to run the diagnostics. Each use tests NODE_ENV again in an inner `if`, which lets any bundler drop the call
 * and all that it imports. That test cannot stand alone, because a page may have no `process`.
 */
export let isDevelopment = false;

try {
  if (process.env.NODE_ENV !== 'production') isDevelopment = true;
} catch {
  // A page with no `process` and no bundler to replace it counts as production.
}

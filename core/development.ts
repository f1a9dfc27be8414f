/**
 * Whether to run the diagnostics. A use is written `if (isDevelopment && process.env.NODE_ENV !== 'production')`.
 * The second half lets a bundler drop the branch and all that it imports. The first keeps a page with no `process`
 * from reading it.
 */
export let isDevelopment = false;

try {
  if (process.env.NODE_ENV !== 'production') isDevelopment = true;
} catch {
  // A page with no `process` and no bundler to replace it counts as production.
}

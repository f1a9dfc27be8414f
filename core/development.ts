function readIsDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    // A page with no `process` and no bundler to replace it counts as production.
    return false;
  }
}

/**
 * Whether to run the diagnostics. A use is written `if (isDevelopment && process.env.NODE_ENV !== 'production')`.
 * The second half lets a bundler drop the branch and all that it imports. The first keeps a page with no `process`
 * from reading it. This is a constant because Rollup would keep the branch after a variable that is assigned later.
 */
export const isDevelopment = readIsDevelopment();

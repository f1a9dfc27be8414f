import { checkHostVersion, installedVersion, meetsFloor } from '../../levels';

/** Whether the app's Next.js is one that is served under webpack only. Throws if it cannot be served as it runs now. */
export function isWebpackOnly(root: string): boolean {
  const version = installedVersion('next', root);
  if (!version) return false;
  checkHostVersion('Next.js', version);
  if (process.env.TURBOPACK) {
    const fix = 'Upgrade it, or use webpack: pass --webpack to Next.js 16, and leave --turbopack out in 15.';
    checkHostVersion('Next.js with Turbopack', version, fix);
  }
  return !meetsFloor('Next.js with Turbopack', version);
}

// The oldest version of each host that works. The peer ranges allow any, so that a tool which the user does not run
// with this package cannot block its install.
import { BemError } from './error';

/** Jest has no row: before 28 it knows no `exports`, and so never finds the preset. */
const FLOORS = {
  webpack: '5.55.0',
  'webpack with hot updates': '5.68.0',
  Rspack: '1.0.0',
  Vite: '6.0.0',
  'Next.js': '15.0.0',
  'Next.js with Turbopack': '16.4.0',
  Rollup: '2.78.0',
  esbuild: '0.14.8',
  Babel: '7.0.0',
  ESLint: '8.40.0',
};

type Host = keyof typeof FLOORS;

export const meetsFloor = (host: Host, version: string): boolean =>
  version.localeCompare(FLOORS[host], 'en', { numeric: true }) >= 0;

/** Throws under the host's floor. `version` is the one that the running host reports, unless it is too old to do so. */
export function checkHostVersion(
  host: Host,
  version: string | undefined,
  fix = 'Upgrade it, or the tool that brings it.',
): void {
  if (version !== undefined && meetsFloor(host, version)) return;
  throw new BemError({
    place: 'bem-strata',
    cause: `${host} has to be version ${FLOORS[host]} or later, and this one is ${version ?? 'older'}.`,
    fix,
  });
}

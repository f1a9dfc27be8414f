import type { TechLayer } from './types';

/** The built-in `build` methods, by technology. */
export const BUILDS: Readonly<Record<string, TechLayer>> = {};

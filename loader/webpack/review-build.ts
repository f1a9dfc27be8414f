import type { Compilation } from 'webpack';
import { warnOfLeftoverPlugin } from './leftover-plugin';
import { refuseStyleImports } from './refuse-style-imports';

const reviewed = new WeakSet<Compilation>();

/** Looks for BEM imports that have gone past us. The loader calls this for every file. */
export function reviewBuild(compilation: Compilation): void {
  if (reviewed.has(compilation)) return;
  reviewed.add(compilation);
  warnOfLeftoverPlugin(compilation);
  refuseStyleImports(compilation);
}

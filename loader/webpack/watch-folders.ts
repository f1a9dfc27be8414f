import type { Compiler } from 'webpack';
import { pollPaths, type PathWatch } from '../shared/poll-paths';

const polls = new WeakMap<Compiler, Map<string, () => void>>();

function pollsOf(compiler: Compiler): Map<string, () => void> {
  const known = polls.get(compiler);
  if (known) return known;
  const own = new Map<string, () => void>();
  compiler.hooks.watchClose.tap('bem-strata', () => own.forEach((stop) => stop()));
  polls.set(compiler, own);
  return own;
}

/** Starts one rebuild when the folders' entries change. It replaces the compiler's earlier watch with the same key. */
export function watchFolders(compiler: Compiler, key: string, watch: PathWatch): void {
  const rebuild = (): void => compiler.watching?.invalidate();
  const isBusy = (): boolean => Boolean(compiler.watching?.running);
  pollsOf(compiler).get(key)?.();
  pollsOf(compiler).set(key, pollPaths(watch, rebuild, isBusy));
}

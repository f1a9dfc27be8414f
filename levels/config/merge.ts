import { resolve } from 'node:path';
import { readNaming } from './level-naming';
import type { Layout, LevelEntry, Settings } from './settings';
import { isData, type Data } from './shapes';

function mergeData(weak: Data, strong: Data): Data {
  const merged = new Map(Object.entries(weak));
  for (const [key, value] of Object.entries(strong)) {
    const below = merged.get(key);
    if (value !== undefined) merged.set(key, isData(below) && isData(value) ? mergeData(below, value) : value);
  }
  return Object.fromEntries(merged);
}

function mergeNamings(weak: Layout['naming'], strong: Layout['naming']): Layout['naming'] {
  if (!isData(weak?.written) || !isData(strong?.written)) return strong ?? weak;
  const written = mergeData(weak.written, strong.written);
  return { ...readNaming(written, strong.at), written, at: strong.at };
}

function mergeLayouts(weak: Layout, strong: Layout): Layout {
  return {
    naming: mergeNamings(weak.naming, strong.naming),
    scheme: strong.scheme ?? weak.scheme,
    schemeOptions: strong.schemeOptions ?? weak.schemeOptions,
    layer: strong.layer ?? weak.layer,
  };
}

/** Two files may spell one level's path differently, so objects merge by where the path leads. */
function mergeLevels(weak: Settings['levels'], strong: Settings['levels']): Settings['levels'] {
  if (!weak?.byPath || !strong?.byPath) return strong ?? weak;
  const merged = new Map<string, LevelEntry>();
  for (const entry of [...weak.entries, ...strong.entries]) {
    const path = resolve(entry.at.dir, entry.path ?? '');
    const below = merged.get(path);
    const written = mergeData(below?.written ?? {}, entry.written ?? {});
    merged.set(path, { ...entry, ...mergeLayouts(below ?? {}, entry), written });
  }
  return { entries: [...merged.values()], byPath: true };
}

function mergeLibs(weak: Settings['libs'], strong: Settings['libs']): Settings['libs'] {
  const merged = new Map(weak);
  for (const [name, entry] of strong ?? []) if (entry.path !== undefined || !merged.has(name)) merged.set(name, entry);
  return merged;
}

/** Objects merge deeply, and anything else is replaced. Each path keeps the folder of the file that it is in. */
export function mergeSettings(sources: readonly Settings[]): Settings {
  return sources.reduce<Settings>(
    (weak, strong) => ({
      ...mergeLayouts(weak, strong),
      root: strong.root ?? weak.root,
      platform: strong.platform ?? weak.platform,
      levels: mergeLevels(weak.levels, strong.levels),
      sets: new Map([...(weak.sets ?? []), ...(strong.sets ?? [])]),
      libs: mergeLibs(weak.libs, strong.libs),
      techs: strong.techs ?? weak.techs,
      techMap: new Map([...(weak.techMap ?? []), ...(strong.techMap ?? [])]),
      langs: strong.langs ?? weak.langs,
      generators: new Map([...(weak.generators ?? []), ...(strong.generators ?? [])]),
      wholeBlocks: strong.wholeBlocks ?? weak.wholeBlocks,
      modOrder: strong.modOrder ?? weak.modOrder,
      modules: [...(weak.modules ?? []), ...(strong.modules ?? [])],
    }),
    {},
  );
}

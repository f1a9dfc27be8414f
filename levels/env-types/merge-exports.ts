// The named exports of an entity: each name comes from the topmost script that has it, as a value and as a type.
import { haveSameOwner } from '../notation/entity';
import { isFault, parseSpecifier, type Request } from '../notation/specifier';
import type { LevelFile } from '../project/level-index';
import type { Reference } from '../scripts/bindings';
import { followExports } from '../scripts/follow-exports';
import { isTypeScript, typesOf } from '../scripts/resolve-script';
import type { Parameter } from '../scripts/type-parameters';
import { outlineOf } from './outline';

/** A script where it really is. */
export type Script = Pick<LevelFile, 'path' | 'entity'>;

/** An export that a script declares, or takes from a file by its path. */
export interface Origin {
  /** The module that exports it under `name`. JavaScript without types has none. */
  readonly types?: string;
  readonly name: string;
  /** The file that declares it. */
  readonly script: string;
  readonly parameters: readonly Parameter[];
  /** The `export *` of the scripts above, weakest first. Only the compiler knows whether one of them has the name too. */
  readonly starsAbove: readonly string[];
}

export interface Origins {
  readonly value?: Origin;
  readonly type?: Origin;
}

export interface Merged {
  /** What a package or another BEM import gives stays a reference, since it may be a value, a type or both. */
  readonly named: ReadonlyMap<string, Origins | Reference>;
  /** Topmost first. */
  readonly stars: readonly string[];
}

/** The request, if a specifier in the script names the script's own block or element. */
export function ownRequest(specifier: string, { entity }: Script): Request | undefined {
  const request = parseSpecifier(specifier, () => entity);
  return !isFault(request) && haveSameOwner(request.owner, entity) ? request : undefined;
}

function underStars(entry: Origins | Reference, stars: readonly string[]): Origins | Reference {
  if ('from' in entry || !entry.value) return entry;
  return { ...entry, value: { ...entry.value, starsAbove: [...entry.value.starsAbove, ...stars] } };
}

function overlay(lower: Origins | Reference | undefined, upper: Origins | Reference): Origins | Reference {
  if (!lower || 'from' in lower || 'from' in upper) return upper;
  return { value: upper.value ?? lower.value, type: upper.type ?? lower.type };
}

function addScript(below: Merged, script: Script): Merged {
  const types = typesOf(script.path);
  const own = followExports(types ?? script.path, (path) => outlineOf(path, true).exports);
  // What lies below is there already, and the package that JavaScript names may have no types.
  const stars = types ? [...own.stars].filter((star) => !ownRequest(star, script)?.below) : [];
  const hiding = stars.filter((star) => !ownRequest(star, script));
  const named = new Map([...below.named].map(([name, entry]) => [name, underStars(entry, hiding)]));

  for (const [name, entry] of own.named) {
    if (name === 'default') continue;
    const add = (upper: Origins | Reference): unknown => named.set(name, overlay(named.get(name), upper));
    const untyped = { name, script: script.path, parameters: [], starsAbove: [] };
    if ('from' in entry) {
      // Going to the source keeps the name exact even where the specifier is loose.
      const passed = ownRequest(entry.from, script)?.below && below.named.get(entry.name ?? '');
      add(passed || (types ? entry : { value: untyped }));
    } else {
      const origin = { ...untyped, ...entry, types: isTypeScript(entry.script) ? types : undefined };
      add({ value: entry.isValue ? origin : undefined, type: entry.isType ? origin : undefined });
    }
  }
  return { named, stars: [...new Set([...stars, ...below.stars])] };
}

/** `scripts` are weakest first. */
export const mergeExports = (scripts: readonly Script[]): Merged =>
  scripts.reduce(addScript, { named: new Map(), stars: [] });

import { MAX_NESTING } from '../files/check-data';
import { BemError, quoted } from '../error';
import { didYouMean } from '../nearest-name';
import type { SetToken, Settings } from './settings';
import type { At } from './shapes';

type Reference = Exclude<SetToken, string>;

/** A layer of the project, or a part of a library. */
export interface SetMember extends Reference {
  readonly at: At;
  /** The sets that led here, outermost first. `@lib` asks the library for one of the same name. */
  readonly within: readonly string[];
}

/** Splits `kit/layer`, minding the slash of `@scope/kit`, whose own `@` may double as the token's. */
function parseLibrary(text: string, { libs }: Settings): Reference {
  const declared = [...(libs?.keys() ?? [])].sort((a, b) => b.length - a.length);
  for (const name of [text, `@${text}`]) {
    const library = declared.find((each) => name === each || name.startsWith(`${each}/`));
    if (library) return { library, layer: name.slice(library.length + 1) || undefined };
  }
  const parts = text.split('/');
  const library = parts.splice(0, text.startsWith('@') ? 2 : 1).join('/');
  return { library, layer: parts.join('/') || undefined };
}

function parseToken(token: SetToken, settings: Settings, at: At): Reference {
  if (typeof token !== 'string') return token;
  const sign = token.indexOf('@');
  if (sign < 0) return { layer: token };
  const set = token.slice(0, sign) || undefined;
  const { library, layer } = parseLibrary(token.slice(sign + 1), settings);
  if ((set || library) && !(set && layer)) return { set, library: library || undefined, layer };
  throw new BemError({
    place: at.place,
    cause: `"${token}" in "${at.key}" is not a layer, a set or a part of a library.`,
    fix: 'Write layer, set@, @library, set@library or @library/layer.',
  });
}

export function unknownSet(name: string, owner: string, { sets }: Settings, at: At): BemError {
  const known = [...(sets?.keys() ?? [])];
  return new BemError({
    place: at.place,
    cause: `"${at.key}" names the set "${name}", which ${owner} does not have.`,
    fix: `${didYouMean(name, known)}Its sets are ${quoted(known)}.`,
  });
}

/** A set's members, weakest first, with the project's own sets replaced by theirs, each once. */
export function membersOf(
  name: string,
  settings: Settings,
  outer: readonly string[] = [],
  seen = new Set<string>(),
): SetMember[] {
  const entry = settings.sets?.get(name);
  if (!entry || seen.has(name)) return [];
  seen.add(name);
  const { tokens, at } = entry;
  if (outer.length >= MAX_NESTING) {
    const cause = `Sets include each other more than ${MAX_NESTING} deep, from "${outer[0]}" on.`;
    throw new BemError({ place: at.place, cause, fix: 'Name the layers themselves.' });
  }
  const within = [...outer, name];
  return tokens.flatMap((token) => {
    const reference = parseToken(token, settings, at);
    const { set, library } = reference;
    if (library || !set) return { ...reference, at, within };
    if (!settings.sets?.has(set)) throw unknownSet(set, 'this config', settings, at);
    if (!within.includes(set)) return membersOf(set, settings, within, seen);
    throw new BemError({
      place: at.place,
      cause: `Sets include each other in a cycle: ${[...within.slice(within.indexOf(set)), set].join(' → ')}.`,
      fix: `Remove "${set}@" from "${at.key}". For the layer of that name, write "${set}".`,
    });
  });
}

/** The libraries that any set speaks of. */
export function librariesInSets(settings: Settings): Set<string | undefined> {
  const entries = [...(settings.sets?.values() ?? [])];
  return new Set(entries.flatMap(({ tokens, at }) => tokens.map((token) => parseToken(token, settings, at).library)));
}

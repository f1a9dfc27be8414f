// A script's exports, with those that it passes on from other files.
import type { Reference } from './bindings';
import { VALUE, type Exports, type OwnExport } from './find-exports';
import { isRelative, resolveScript } from './resolve-script';

export interface Followed {
  /** With the script that declares each; what a package or a BEM import gives stays a reference. */
  readonly named: Map<string, (OwnExport & { readonly script: string }) | Reference>;
  /** The specifiers of the `export *` that lead to a package or a BEM import. */
  readonly stars: Set<string>;
}

/** `read` gives what the text of one script exports. */
export function followExports(
  script: string,
  read: (path: string) => Exports,
  within: readonly string[] = [],
): Followed {
  const followed: Followed = { named: new Map(), stars: new Set() };
  if (within.includes(script)) return followed;
  const { named, stars } = read(script);
  const exportsOf = (specifier: string): Followed | undefined => {
    const target = resolveScript(script, specifier);
    return target ? followExports(target, read, [...within, script]) : undefined;
  };

  for (const specifier of stars) {
    const inner = isRelative(specifier) ? exportsOf(specifier) : { named: [], stars: [specifier] };
    for (const [name, entry] of inner?.named ?? []) if (name !== 'default') followed.named.set(name, entry);
    for (const star of inner?.stars ?? []) followed.stars.add(star);
  }
  for (const [name, entry] of named) {
    if (!('from' in entry)) followed.named.set(name, { ...entry, script });
    else if (!isRelative(entry.from)) followed.named.set(name, entry);
    else followed.named.set(name, exportsOf(entry.from)?.named.get(entry.name ?? '') ?? { ...VALUE, script });
  }
  return followed;
}

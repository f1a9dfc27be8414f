import { join } from 'node:path';
import { listFolder } from '../../levels';

export interface Page {
  readonly platform: string;
  readonly name: string;
  /** A declaration names blocks and has no markup. */
  readonly kind: 'component' | 'bemjson' | 'declaration';
  readonly file: string;
}

export const BUNDLES = '.bundles';
export const NO_PAGES_FIX = `Add <platform>${BUNDLES}/<page>/<page>.tsx or <page>.bemjson.js, or run "bem init".`;

/** The first that exists is the page: older tools left a generated bemdecl beside each bemjson. */
const ENTRIES = [
  ['tsx', 'component'],
  ['jsx', 'component'],
  ['bemjson.js', 'bemjson'],
  ['bemdecl.js', 'declaration'],
] as const;

function visibleFolders(path: string): string[] {
  const { folders, techFolders } = listFolder(path);
  return [...folders, ...techFolders].filter((name) => !name.startsWith('.')).sort();
}

/** The pages of every `<platform>.bundles` in `root`, by platform and name. */
export function findPages(root: string): Page[] {
  const bundles = visibleFolders(root).filter((folder) => folder.endsWith(BUNDLES));
  return bundles.flatMap((folder) =>
    visibleFolders(join(root, folder)).flatMap((name) => {
      const { files } = listFolder(join(root, folder, name));
      const entry = ENTRIES.find(([tech]) => files.includes(`${name}.${tech}`));
      if (!entry) return [];
      const file = join(root, folder, name, `${name}.${entry[0]}`);
      return { platform: folder.slice(0, -BUNDLES.length), name, kind: entry[1], file };
    }),
  );
}

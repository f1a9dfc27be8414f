import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { listFolder, nearestName, type Problem } from '../../levels';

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

/** Other endings that a page's author may have meant. */
const NEAR_ENDINGS: Readonly<Record<string, string>> = {
  js: 'jsx',
  ts: 'tsx',
  'bemjson.json': 'bemjson.js',
  'bemjson.cjs': 'bemjson.js',
};

/** In a folder that has no page, the first file that looks meant as one, and the name that would make it one. */
function nearMiss(folder: string, page: string): [file: string, right: string] | undefined {
  for (const file of listFolder(folder).files) {
    const [name = '', ...rest] = file.split('.');
    const written = rest.join('.');
    const ending = ENTRIES.some(([tech]) => tech === written) ? written : NEAR_ENDINGS[written];
    if (ending && (['index', 'page'].includes(name) || nearestName(name, [page])))
      return [join(folder, file), `${page}.${ending}`];
  }
  return undefined;
}

/** Whether a script in one of the folders has a path to the file, as pages have to a layout that they share. */
function isShared(name: string, folders: readonly string[]): boolean {
  const scripts = folders.flatMap((folder) =>
    listFolder(folder).files.flatMap((file) => (/\.[jt]sx?$/.test(file) ? join(folder, file) : [])),
  );
  return scripts.some((path) => {
    const text = readFileSync(path, 'utf8');
    return text.includes(`./${name}`) || text.includes(`${BUNDLES}/${name}`);
  });
}

/** The files in `<platform>.bundles` that look meant as pages, and are none. */
export function strayPages(root: string): Problem[] {
  const pages = new Set(findPages(root).map(({ file }) => dirname(file)));
  const cause =
    "The file looks meant as a page, but a page has its folder's name and one of the endings .tsx, .jsx and .bemjson.js.";
  const bundles = visibleFolders(root).flatMap((name) => (name.endsWith(BUNDLES) ? join(root, name) : []));
  const folders = bundles.flatMap((home) => visibleFolders(home).map((name) => join(home, name)));
  const misnamed = folders.flatMap((folder) => {
    const [place, right] = (!pages.has(folder) && nearMiss(folder, basename(folder))) || [];
    return place ? { place, cause, fix: `Rename it to ${right}.` } : [];
  });
  const loose = bundles.flatMap((home) =>
    listFolder(home).files.flatMap((file) => {
      const [, name] = /^([^.]+)\.([jt]sx|bemjson\.js)$/.exec(file) ?? [];
      if (!name || isShared(name, [...bundles, ...folders])) return [];
      const fix = pages.has(join(home, name)) ? `Merge it into the page in ${name}/.` : `Move it to ${name}/${file}.`;
      return { place: join(home, file), cause, fix };
    }),
  );
  return [...misnamed, ...loose];
}

// Which files are scripts, and which of them a relative import means.
import { dirname, extname, join, resolve } from 'node:path';
import { isFile } from '../files/disk';

/** By a script's extension: those of its types, and the one that an import names, which `node16` demands. */
const FAMILIES = [
  { scripts: ['.ts', '.tsx', '.d.ts', '.js', '.jsx'], declaration: '.d.ts', imported: '.js' },
  { scripts: ['.mts', '.d.mts', '.mjs'], declaration: '.d.mts', imported: '.mjs' },
  { scripts: ['.cts', '.d.cts', '.cjs'], declaration: '.d.cts', imported: '.cjs' },
];

export const familyOf = (path: string): (typeof FAMILIES)[number] | undefined =>
  FAMILIES.find(({ scripts }) => scripts.includes(extname(path)));

export const isScript = (path: string): boolean => familyOf(path) !== undefined;
export const isTypeScript = (path: string): boolean => /\.([cm]?ts|tsx)$/.test(path);
export const stemOf = (path: string): string => path.replace(/(\.d(?=\.[cm]?ts$))?\.\w+$/, '');

/** The file that holds a script's types: itself, or the declaration file beside it. */
export function typesOf(script: string): string | undefined {
  if (isTypeScript(script)) return script;
  const family = familyOf(script);
  return family && [stemOf(script) + family.declaration].find(isFile);
}

export const isRelative = (specifier: string): boolean => specifier.startsWith('.');

/** The script that a relative import leads to, by TypeScript's rules. */
export function resolveScript(importer: string, specifier: string): string | undefined {
  const path = resolve(dirname(importer), specifier);
  const family = familyOf(path);
  const stems = family ? [stemOf(path)] : [path, join(path, 'index')];
  const extensions = (family ?? FAMILIES[0])?.scripts ?? [];
  return stems.flatMap((stem) => extensions.map((extension) => stem + extension)).find(isFile);
}

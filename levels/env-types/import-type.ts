// How the generated file refers to a script. An ambient module may name a path only in an `import()` type.
import { readFileSync } from 'node:fs';
import { dirname, extname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isFile, upFrom } from '../files/disk';

/** By a script's extension: those of its types, and the one that an import names, which `node16` demands. */
const FAMILIES = [
  { scripts: ['.ts', '.tsx', '.d.ts', '.js', '.jsx'], declaration: '.d.ts', imported: '.js' },
  { scripts: ['.mts', '.d.mts', '.mjs'], declaration: '.d.mts', imported: '.mjs' },
  { scripts: ['.cts', '.d.cts', '.cjs'], declaration: '.d.cts', imported: '.cjs' },
];

const familyOf = (path: string): (typeof FAMILIES)[number] | undefined =>
  FAMILIES.find(({ scripts }) => scripts.includes(extname(path)));

export const isScript = (path: string): boolean => familyOf(path) !== undefined;
export const isTypeScript = (path: string): boolean => /\.([cm]?ts|tsx)$/.test(path);
const stemOf = (path: string): string => path.replace(/(\.d(?=\.[cm]?ts$))?\.\w+$/, '');

/** The file that holds a script's types: itself, or the declaration file beside it. */
export function typesOf(script: string): string | undefined {
  if (isTypeScript(script)) return script;
  const family = familyOf(script);
  return family && [stemOf(script) + family.declaration].find(isFile);
}

/** The script that a relative import leads to, by TypeScript's rules. */
export function resolveScript(importer: string, specifier: string): string | undefined {
  const path = resolve(dirname(importer), specifier);
  const family = familyOf(path);
  const stems = family ? [stemOf(path)] : [path, join(path, 'index')];
  const extensions = (family ?? FAMILIES[0])?.scripts ?? [];
  return stems.flatMap((stem) => extensions.map((extension) => stem + extension)).find(isFile);
}

export const quote = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;

/** Writes `import('…')` for a script, as seen from the generated file. */
export type ImportType = (script: string) => string;

export function importTypeFrom(file: string): ImportType {
  const isModuleFolder = new Map<string, boolean>();
  function isEsModule(path: string): boolean {
    const { imported } = familyOf(path) ?? {};
    if (imported !== '.js') return imported === '.mjs';
    for (const folder of upFrom(dirname(path))) {
      const manifest = join(folder, 'package.json');
      if (!isModuleFolder.has(folder) && isFile(manifest)) isModuleFolder.set(folder, saysModule(manifest));
      const answer = isModuleFolder.get(folder);
      if (answer !== undefined) return answer;
    }
    return false;
  }

  const isCommonJs = !isEsModule(file);
  const written = new Map<string, string>();
  return (script) => {
    let type = written.get(script);
    if (!type) {
      const way = relative(dirname(file), stemOf(script) + familyOf(script)?.imported).replaceAll(sep, '/');
      const specifier = way.startsWith('../') || isAbsolute(way) ? way : `./${way}`;
      // Under `node16`, CommonJS may take types from an ES module only by saying so.
      const mode = isCommonJs && isEsModule(script) ? `, { with: { 'resolution-mode': 'import' } }` : '';
      written.set(script, (type = `import(${quote(specifier)}${mode})`));
    }
    return type;
  };
}

function saysModule(manifest: string): boolean {
  try {
    return JSON.parse(readFileSync(manifest, 'utf8').trimStart()).type === 'module';
  } catch {
    // TypeScript takes a broken package.json for an empty one.
    return false;
  }
}

// How the generated file refers to a script. An ambient module may name a path only in an `import()` type.
import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { isFile, upFrom } from '../files/disk';
import { familyOf, stemOf } from '../scripts/resolve-script';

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

// The ambient module for one specifier.
import type { Entity } from '../notation/entity';
import type { LevelFile } from '../project/level-index';
import { typesOf } from '../scripts/resolve-script';
import { quote, type ImportType } from './import-type';
import type { Meaning } from './meaning';
import { ownRequest, type Script } from './merge-exports';
import { looseExports, namedExports } from './named-exports';
import { outlineOf } from './outline';

export interface Writer {
  /** The name that the package is installed under. */
  readonly packageName: string;
  readonly importType: ImportType;
  /** Where a file really is, since that is where its own imports are resolved from. */
  readonly pathOf: (file: LevelFile) => string;
}

function valuesOf(mods: readonly Entity[]): string {
  const values = new Map<string, Set<string>>();
  for (const { mod = '', val } of mods)
    values.set(mod, (values.get(mod) ?? new Set<string>()).add(val ? quote(val) : 'true'));
  return `{ ${[...values].map(([mod, union]) => `${quote(mod)}: ${[...union].join(' | ')}`).join('; ')} }`;
}

function ambientModule(specifier: string, defaultType: string | undefined, named: readonly string[]): string {
  const main = defaultType ? [`const value: ${defaultType};`, 'export default value;'] : ['export {};'];
  return `declare module ${quote(specifier)} {\n${[...main, ...named].map((line) => `  ${line}\n`).join('')}}`;
}

const keysetModule = (specifier: string): string =>
  ambientModule(specifier, '(key: string, params?: unknown) => string', []);

/** TypeScript lets anything be imported from such a module. */
const untypedModule = (specifier: string): string => `declare module ${quote(specifier)};`;

const isPlainModule = ({ scripts }: Meaning, { pathOf }: Writer): boolean =>
  scripts.length > 0 && !scripts.some((script) => outlineOf(pathOf(script)).mayDeclare);

const exportersOf = ({ exporters }: Meaning, { pathOf }: Writer): Script[] =>
  exporters.map((file) => ({ entity: file.entity, path: pathOf(file) }));

/** Whether its default export is that of the scripts below, so that modifiers still add to a declared component. */
function passesDefaultOn(script: Script): boolean {
  const entry = outlineOf(script.path).exports.named.get('default');
  return (
    entry !== undefined && 'from' in entry && entry.name === 'default' && ownRequest(entry.from, script)?.below === true
  );
}

/** Whether these are the types of a module that surely has no default export. */
function lacksDefault(types: string | undefined): boolean {
  if (!types) return false;
  const { isCommonJs, isBroken, exports } = outlineOf(types, true);
  return !isCommonJs && !isBroken && !exports.named.has('default');
}

/** What stands for JavaScript without types in `Imported`. */
function untypedScript(path: string, isAmongPlain: boolean): string {
  const { mayDeclare, isCommonJs, exports } = outlineOf(path, true);
  if (mayDeclare) return 'unknown';
  if (isCommonJs || exports.named.has('default')) return '{ default: any }';
  return isAmongPlain ? 'object' : 'unknown';
}

/** For a specifier that has several meanings, or one on other platforms only. */
export function declareLoosely(specifier: string, meanings: readonly Meaning[], writer: Writer): string {
  if (meanings.length > 0 && meanings.every(({ isKeyset }) => isKeyset)) return keysetModule(specifier);
  if (meanings.some(({ isAsIs }) => isAsIs)) return untypedModule(specifier);
  const type = meanings.some((meaning) => isPlainModule(meaning, writer))
    ? 'any'
    : `import(${quote(writer.packageName)}).Imported<[unknown]>`;
  return ambientModule(specifier, type, looseExports(meanings.map((meaning) => exportersOf(meaning, writer))));
}

/** The `opaque` scripts stand as `unknown`, as JavaScript does. */
export function declareExactly(
  specifier: string,
  meaning: Meaning,
  writer: Writer,
  opaque: readonly LevelFile[] = [],
): string {
  const { packageName, importType, pathOf } = writer;
  const { scripts, modScripts, scriptless, exporters } = meaning;
  const typesOfFile = (file: LevelFile): string | undefined => typesOf(pathOf(file));
  const named = (): string[] => namedExports(exportersOf(meaning, writer), importType);

  if (meaning.isKeyset) return keysetModule(specifier);
  if (meaning.isAsIs) {
    // What a stylesheet or a picture exports is up to the bundler.
    const types = exporters[0] && typesOfFile(exporters[0]);
    if (!types) return untypedModule(specifier);
    const hasDefault = outlineOf(types, true).exports.named.has('default');
    return ambientModule(specifier, hasDefault ? `typeof ${importType(types)}.default` : undefined, named());
  }
  const isPlain = isPlainModule(meaning, writer);
  if (isPlain && !scripts.some(typesOfFile)) return ambientModule(specifier, 'any', named());
  // Left out, the default export of an ambient module would be taken for its whole namespace.
  if (isPlain && scripts.map(typesOfFile).every(lacksDefault)) return ambientModule(specifier, 'undefined', named());

  const types = `import(${quote(packageName)})`;
  if (scripts.length + modScripts.length + scriptless.length === 0)
    return ambientModule(specifier, `${types}.DefaultOf`, named());

  function moduleOf(script: LevelFile): string | [] {
    if (passesDefaultOn(script)) return [];
    if (opaque.includes(script)) return 'unknown';
    const types = typesOfFile(script);
    return types ? `typeof ${importType(types)}` : untypedScript(pathOf(script), isPlain);
  }
  const tuple = (files: readonly LevelFile[]): string => `[${files.flatMap(moduleOf).join(', ')}]`;
  const typeArguments = [tuple(scripts)];
  if (modScripts.length + scriptless.length > 0) typeArguments.push(tuple(modScripts));
  if (scriptless.length > 0) typeArguments.push(valuesOf(scriptless));
  // Hints and errors show this name in place of all the layers.
  const name = [...scripts.map(({ entity }) => entity), ...scriptless].some(({ elem }) => elem) ? 'Elem' : 'Block';
  const layers = `type ${name} = ${types}.ImportedLayers<${typeArguments.join(', ')}>;`;
  return ambientModule(specifier, `${types}.DefaultOf<${name}>`, [layers, ...named()]);
}

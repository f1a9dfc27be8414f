import { checkData } from '../files/check-data';
import { readNaming, readScheme, readSchemeOptions, type SchemeOptions, type StatedNaming } from './level-naming';
import { asData, asName, asNames, asPath, checkKeys, field, inside, mapOf, wrongType } from './shapes';
import type { At, Data, Origin } from './shapes';
import type { Generator, Scheme } from './config-types';

/** The options of a level. At the top of a file they are the defaults for every level. */
export interface Layout {
  readonly layer?: string;
  /** Keeps what was written, since a later file may add to it. */
  readonly naming?: StatedNaming & { readonly written: unknown; readonly at: At };
  readonly scheme?: Scheme;
  readonly schemeOptions?: SchemeOptions;
}

/** One item of `levels`. It has a path, a layer or both. */
export interface LevelEntry extends Layout {
  readonly path?: string;
  /** With the keys that only `bem create` reads. */
  readonly written?: Data;
  readonly at: At;
}

/** The `modules` of one source. They stay apart, since a path in them is relative to its own file. */
export interface ModuleSource {
  readonly data: Data;
  readonly at: At;
}

/** A path and a place to blame. Without the path, the library is looked for in node_modules. */
export interface LibraryEntry {
  readonly path?: string;
  readonly at: At;
}

/** A word of a set as written, or its object form. */
export type SetToken = string | { readonly layer?: string; readonly set?: string; readonly library?: string };

export interface SetEntry {
  readonly tokens: readonly SetToken[];
  readonly at: At;
}

/** The checked contents of one source, or of several merged. */
export interface Settings extends Layout {
  readonly root?: boolean;
  readonly platform?: { readonly name: string; readonly place: string };
  readonly levels?: { readonly entries: readonly LevelEntry[]; readonly byPath: boolean };
  readonly sets?: ReadonlyMap<string, SetEntry>;
  readonly libs?: ReadonlyMap<string, LibraryEntry>;
  readonly techs?: readonly string[];
  readonly techMap?: ReadonlyMap<string, string[]>;
  readonly langs?: readonly string[];
  readonly generators?: ReadonlyMap<string, Generator | null>;
  readonly wholeBlocks?: boolean;
  readonly modOrder?: readonly string[];
  readonly modules?: readonly ModuleSource[];
}

export const OPTION_KEYS = [
  'platform',
  'levels',
  'techs',
  'techMap',
  'naming',
  'langs',
  'generators',
  'wholeBlocks',
  'modOrder',
];
const FILE_KEYS = [...OPTION_KEYS, 'root', 'sets', 'libs', 'layer', 'scheme', 'schemeOptions', 'modules'];
// `default` and `techs` say where and what to create; they do not affect an import.
const LEVEL_KEYS = ['path', 'layer', 'naming', 'scheme', 'schemeOptions', 'default', 'techs'];

const asWord = (value: unknown, at: At): string => asName(value, at).trim();

function readLayout(data: Data, at: At): Layout {
  return {
    layer: field(data, 'layer', at, asWord),
    naming: field(data, 'naming', at, (written, namingAt) => ({
      ...readNaming(written, namingAt),
      written,
      at: namingAt,
    })),
    scheme: field(data, 'scheme', at, readScheme),
    schemeOptions: field(data, 'schemeOptions', at, readSchemeOptions),
  };
}

export function readLevel(data: Data, at: At): LevelEntry {
  checkKeys(data, at, LEVEL_KEYS);
  const entry = { ...readLayout(data, at), path: field(data, 'path', at, asPath), written: data, at };
  if (!(entry.path ?? entry.layer)) throw wrongType(data, at, 'the level a "path" or a "layer"');
  return entry;
}

function readLevels(value: unknown, at: At): Settings['levels'] {
  if (Array.isArray(value)) {
    const entries = Array.from(value, (item, index) => {
      const itemAt = inside(at, index);
      return readLevel(typeof item === 'string' ? { path: item } : asData(item, itemAt, 'a path or an object'), itemAt);
    });
    return { entries, byPath: false };
  }
  const entries = Object.entries(asData(value, at, "a list of paths, such as ['common.blocks'], or an object")).map(
    ([path, item]) => readLevel({ ...readOptionalData(item, inside(at, path)), path }, inside(at, path)),
  );
  return { entries, byPath: true };
}

/** The options of a level or a library, where `true` and `null` stand for none. */
function readOptionalData(value: unknown, at: At): Data {
  return value === true || value == null ? {} : asData(value, at, 'an object, which may be empty');
}

function readSetTokens(value: unknown, at: At): SetToken[] {
  if (typeof value === 'string') return value.split(/\s+/).filter(Boolean);
  if (Array.isArray(value)) return value.flatMap((item, index) => readSetTokens(item, inside(at, index)));
  const expected = "words such as 'common desktop', or { layer }, { set } or { library, set }";
  const data = asData(value, at, expected);
  const [layer, set, library] = ['layer', 'set', 'library'].map((key) => field(data, key, at, asWord));
  if (!(layer ?? set ?? library) || (layer && set)) throw wrongType(value, at, expected);
  return [{ layer, set, library }];
}

function readLibrary(value: unknown, at: At): LibraryEntry {
  const data = typeof value === 'string' ? { path: value } : readOptionalData(value, at);
  return { path: field(data, 'path', at, asPath), at };
}

function readLibraries(value: unknown, at: At): Settings['libs'] {
  const libs = mapOf(value, at, readLibrary);
  if (libs.has('')) throw wrongType(value, at, 'each library a name');
  return libs;
}

function readExtensions(value: unknown, at: At): string[] {
  const extensions = asNames(typeof value === 'string' ? [value] : value, at, "['js', 'tsx']");
  return [...new Set(extensions.map((extension) => extension.replace(/^\./, '')))];
}

function readGenerator(value: unknown, at: At): Generator | null {
  if (value != null && typeof value !== 'function') throw wrongType(value, at, 'a function, (files) => code, or null');
  // What it returns is checked when it is called.
  return (value ?? null) as Generator | null;
}

function readFlag(value: unknown, at: At): boolean {
  if (typeof value !== 'boolean') throw wrongType(value, at, 'true or false');
  return value;
}

/** Checks inline options or the value of a config file. */
export function readSettings(value: unknown, origin: Origin): Settings {
  const at = { ...origin, key: '' };
  const data = asData(value, at, "an object, such as { platform: 'desktop' }");
  // What other tools keep in the file may be anything, a cycle too.
  checkData(data, at.place, { only: FILE_KEYS.filter((key) => key !== 'modules') });
  checkKeys(data, at, origin.inline ? OPTION_KEYS : FILE_KEYS);
  return {
    ...readLayout(data, at),
    root: field(data, 'root', at, readFlag),
    platform: field(data, 'platform', at, (name, nameAt) => ({ name: asWord(name, nameAt), place: at.place })),
    levels: field(data, 'levels', at, readLevels),
    sets: field(data, 'sets', at, (sets, setsAt) =>
      mapOf(sets, setsAt, (set, setAt) => ({ tokens: readSetTokens(set, setAt), at: setAt })),
    ),
    libs: field(data, 'libs', at, readLibraries),
    techs: field(data, 'techs', at, (techs, techsAt) => asNames(techs, techsAt, "['js', 'css']")),
    techMap: field(data, 'techMap', at, (techMap, techMapAt) => mapOf(techMap, techMapAt, readExtensions)),
    langs: field(data, 'langs', at, (langs, langsAt) => asNames(langs, langsAt, "['en', 'ru']")),
    generators: field(data, 'generators', at, (all, allAt) => mapOf(all, allAt, readGenerator)),
    wholeBlocks: field(data, 'wholeBlocks', at, readFlag),
    modOrder: field(data, 'modOrder', at, (names, namesAt) => asNames(names, namesAt, "['size', 'theme']")),
    modules: field(data, 'modules', at, (all, allAt) => [{ data: asData(all, allAt), at: allAt }]),
  };
}

import { types } from 'node:util';
import { delimsOf, type NamingPreset } from '../../core/naming';
import { asData, asName, asOneOf, asText, checkKeys, field, inside, wrongType } from './shapes';
import type { At, Data } from './shapes';
import { readLayerFolder, type LayerFolder } from './layer-folder';
import type { LevelNaming, NamingOption, PresetName, Scheme } from './config-types';

interface Preset {
  /** The preset of core that has its delimiters. */
  readonly classes: NamingPreset;
  readonly wordPattern: string;
  /** Without it, a folder's prefix is the delimiter. */
  readonly elemDirPrefix?: string;
}

const ORIGIN: Preset = { classes: 'origin', wordPattern: '[a-zA-Z0-9]+(?:-[a-zA-Z0-9]+)*' };
const REACT: Preset = { classes: 'react', wordPattern: '[a-zA-Z0-9]+', elemDirPrefix: '' };

/** What a preset says about files. */
const ON_DISK: Readonly<Record<PresetName, Preset>> = {
  react: REACT,
  origin: ORIGIN,
  'two-dashes': { ...ORIGIN, classes: 'two-dashes' },
  'origin-react': REACT,
  legacy: ORIGIN,
  default: ORIGIN,
};
// Object.keys forgets the type of the keys.
const PRESET_NAMES = Object.keys(ON_DISK) as PresetName[];
const OLDER_KEYS = ['elem', 'mod', 'naming', 'elemDirDelim', 'modDirDelim'];

/** A naming, with what its `fs` key says about the level. */
export interface StatedNaming {
  readonly naming: LevelNaming;
  readonly scheme?: Scheme;
  readonly layerFolder?: LayerFolder;
}

/** What `schemeOptions` says: folder prefixes, and the naming that they imply where none is stated. */
export interface SchemeOptions {
  readonly elemDirPrefix?: string;
  readonly modDirPrefix?: string;
  readonly implied: LevelNaming;
}

export const readScheme = (value: unknown, at: At): Scheme => asOneOf(value, at, 'scheme', ['nested', 'flat', 'mixed']);
const readPreset = (value: unknown, at: At): PresetName => asOneOf(value, at, 'naming', PRESET_NAMES);

function readWordPattern(value: unknown, at: At): string {
  const source = types.isRegExp(value) ? value.source : asName(value, at);
  try {
    const pattern = new RegExp(source);
    // One that is too large fails only when it is first run.
    pattern.test('');
    return pattern.source;
  } catch {
    throw wrongType(value, at, 'a valid regular expression, such as "[a-zA-Z0-9]+"');
  }
}

function readModDelims(value: unknown, at: At): string | { name?: string; val?: string } {
  if (typeof value === 'string') return asName(value, at);
  const mod = asData(value, at, 'a string or { name, val }');
  checkKeys(mod, at, ['name', 'val']);
  return { name: field(mod, 'name', at, asName), val: field(mod, 'val', at, asName) };
}

/** The object under `key`, or an empty one, with its place. */
function section(data: Data, key: string, at: At, known: readonly string[]): [Data, At] {
  const found = field(data, key, at, asData) ?? {};
  checkKeys(found, inside(at, key), known);
  return [found, inside(at, key)];
}

function readCustomNaming(custom: Data, at: At): StatedNaming {
  const preset = field(custom, 'preset', at, readPreset) ?? 'origin';
  // Older configs have `elem` and `mod` at the top, not under `delims`.
  const [stated, statedAt] = custom.delims ? section(custom, 'delims', at, ['elem', 'mod']) : [custom, at];
  const delims = delimsOf({
    preset: ON_DISK[preset].classes,
    delims: { elem: field(stated, 'elem', statedAt, asName), mod: field(stated, 'mod', statedAt, readModDelims) },
  });
  const [fs, fsAt] = section(custom, 'fs', at, ['scheme', 'pattern', 'delims', 'defaultLayer']);
  const [dirs, dirsAt] = section(fs, 'delims', fsAt, ['elem', 'mod']);
  const defaultLayer = field(fs, 'defaultLayer', fsAt, asName);
  return {
    naming: {
      delims,
      wordPattern: field(custom, 'wordPattern', at, readWordPattern) ?? ON_DISK[preset].wordPattern,
      elemDirPrefix: field(dirs, 'elem', dirsAt, asText) ?? ON_DISK[preset].elemDirPrefix ?? delims.elem,
      modDirPrefix: field(dirs, 'mod', dirsAt, asText) ?? delims.mod,
    },
    scheme: field(fs, 'scheme', fsAt, readScheme),
    layerFolder: field(fs, 'pattern', fsAt, (pattern, patternAt) => readLayerFolder(pattern, patternAt, defaultLayer)),
  };
}

function readPrefixes(data: Data, at: At): Partial<LevelNaming> {
  return {
    elemDirPrefix: field(data, 'elemDirDelim', at, asText),
    modDirPrefix: field(data, 'modDirDelim', at, asText),
  };
}

export function withPrefixes(naming: LevelNaming, prefixes: Partial<LevelNaming> | undefined): LevelNaming {
  return {
    ...naming,
    elemDirPrefix: prefixes?.elemDirPrefix ?? naming.elemDirPrefix,
    modDirPrefix: prefixes?.modDirPrefix ?? naming.modDirPrefix,
  };
}

export function readNaming(value: unknown, at: At): StatedNaming {
  if (typeof value === 'string') return readCustomNaming({ preset: readPreset(value, at) }, at);
  const custom = asData(value, at, `one of ${PRESET_NAMES.join(', ')}, or an object`);
  checkKeys(custom, at, ['preset', 'delims', 'wordPattern', 'fs', ...OLDER_KEYS]);
  // webpack-bem-loader takes the names of files from an inner `naming`, with the folders' prefixes beside it.
  const stated = field(custom, 'naming', at, readNaming) ?? readCustomNaming(custom, at);
  return { ...stated, naming: withPrefixes(stated.naming, readPrefixes(custom, at)) };
}

export function readSchemeOptions(value: unknown, at: At): SchemeOptions {
  const implied = readNaming(value, at).naming;
  if (typeof value !== 'string') return { ...readPrefixes(asData(value, at), at), implied };
  // A preset with prefixed element folders adds nothing to a stated naming, whose delimiters are its prefixes.
  return { elemDirPrefix: ON_DISK[readPreset(value, at)].elemDirPrefix, implied };
}

/**
 * Fills the gaps of a preset or a custom naming.
 *
 * @example
 * resolveNaming('two-dashes').modDirPrefix // '--'
 */
export function resolveNaming(naming: NamingOption): LevelNaming {
  return readNaming(naming, { place: 'options', dir: '.', key: 'naming', inline: true }).naming;
}

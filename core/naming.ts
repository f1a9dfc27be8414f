/** The text that joins the parts of a name: `Block` + `elem` + `Elem` + `mod` + `name` + `val` + `value`. */
export interface Delims {
  readonly elem: string;
  readonly mod: string;
  readonly val: string;
}

export type NamingPreset = 'react' | 'origin' | 'two-dashes';

/**
 * A preset's name, or custom delimiters. What `delims` leaves out comes from `preset`, else from `origin`.
 *
 * @example
 * { delims: { elem: '__', mod: { name: '--', val: '-' } } } // Button__Text--size-s
 */
export type Naming =
  | NamingPreset
  | {
      readonly preset?: NamingPreset;
      readonly delims?: {
        readonly elem?: string;
        readonly mod?: string | { readonly name?: string; readonly val?: string };
      };
    };

export const PRESETS: Readonly<Record<NamingPreset, Delims>> = {
  react: { elem: '-', mod: '_', val: '_' },
  origin: { elem: '__', mod: '_', val: '_' },
  'two-dashes': { elem: '__', mod: '--', val: '_' },
};

/** For an unknown preset the delimiters are missing, and each caller says where the name came from. */
export function delimsOf(naming: Naming): Delims {
  const { preset = 'origin', delims = {} } = typeof naming === 'string' ? { preset: naming } : naming;
  const base = { ...PRESETS[preset] };
  const mod = typeof delims.mod === 'string' ? { name: delims.mod, val: delims.mod } : delims.mod;
  return { elem: delims.elem ?? base.elem, mod: mod?.name ?? base.mod, val: mod?.val ?? base.val };
}

/** The name of a block or an element: `Button`, `Button-Text`. */
export const entityName = (delims: Delims, block: string, elem?: string): string =>
  elem ? block + delims.elem + elem : block;

/** What a modifier adds to its entity's name: `_loading`, `_size_s`. */
export const modSuffix = (delims: Delims, mod: string, val: string | true): string =>
  delims.mod + mod + (val === true ? '' : delims.val + val);

/** White space in a name would make two classes. */
export const asOneClass = (name: string): string => name.replace(/\s+/g, '-');

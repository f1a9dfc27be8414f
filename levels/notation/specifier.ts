import { ENTITY_PARTS, notationOf, type Entity } from './entity';
import type { Problem } from '../error';

/** What is wrong with an import. The host knows where the import stands. */
export interface Fault extends Pick<Problem, 'cause' | 'fix'> {
  /** The entity that is missing, and the one that `fix` proposes in its place. */
  readonly nearest?: { readonly wrong: Entity; readonly right: Entity };
  /** Set when the mistake is in a level's script, and not in the import that has led to it. */
  readonly at?: Position;
}

export type Position = Omit<Problem, 'cause' | 'fix'>;

/** A fault as the user gets it. */
export const problemAt = (position: Position, { at = position, cause, fix }: Fault): Problem => ({ ...at, cause, fix });

/** An import with nothing left out. */
export interface Request {
  /** The block or the element. */
  readonly owner: Entity;
  /** Its modifiers as written, one for each value. */
  readonly mods: readonly Entity[];
  readonly tech?: string;
  /** Whether it asks for the owner as the scripts under the importer make it. */
  readonly below?: boolean;
}

const NAME = /^[\p{L}\p{M}\p{N}_$-]+$/u;
/** A value may be a number with a point. */
const isValue = (text: string): boolean => NAME.test(text.replace(/(?<=\d)\.(?=\d)/g, ''));
const TECH = /^[\p{L}\p{N}_-]+(\.[\p{L}\p{N}_-]+)*$/u;
const FORM = 'Write it as "b:Block e:Elem m:mod m:mod=value|other t:tech", with only the parts that you need.';

const BELOW = 'below';
const BELOW_FORM = 'Write it as "b:Block below", "b:Block e:Elem below" or "b:Block below:label".';

/** A slash after the colon makes it a Windows path. */
export const isBemSpecifier = (text: string): boolean => /^[bemt]:(?![\\/])/.test(text);

/** A file may be named after something that no import can spell, as `Button copy.js` and `[id].js` are. */
export const isImportable = (entity: Entity): boolean =>
  ENTITY_PARTS.every(
    (part) => entity[part] === undefined || (part === 'val' ? isValue(entity[part]) : NAME.test(entity[part])),
  );

/** What the chunk of an `import()` is called. */
export const chunkNameOf = (specifier: string): string => specifier.replace(/[^\p{L}\p{N}]+/gu, '-');

/** A label only makes the specifier differ from another file's, for TypeScript. */
const isBelow = (token: string): boolean => token === BELOW || token.startsWith(`${BELOW}:`);

function faultInBelow(token: string, tokens: readonly string[]): string | undefined {
  if (tokens.filter(isBelow).length > 1) return `it has more than one "${BELOW}"`;
  const other = tokens.find((each) => each.startsWith('m:') || each.startsWith('t:'));
  if (other) return `"${BELOW}" gives the scripts of a block or an element, so "${other}" needs an import of its own`;
  const label = token.slice(BELOW.length + 1);
  return token === BELOW || NAME.test(label) ? undefined : `the label in "${token}" is not a name`;
}

function faultIn(token: string, earlier: readonly string[]): string | undefined {
  const [kind, text] = [token.slice(0, 2), token.slice(2)];
  if (!['b:', 'e:', 'm:', 't:'].includes(kind)) return `"${token}" does not start with b:, e:, m: or t:`;
  if (kind !== 'm:' && earlier.some((each) => each.startsWith(kind))) return `it has more than one "${kind}"`;
  if (text.includes('/') || text.includes('\\') || text.startsWith('..')) {
    return `"${text}" is a path, which would leave the level`;
  }
  const [mod = '', values, extra] = text.split('=');
  const names = kind === 'm:' && extra === undefined ? [mod, ...(values?.split('|') ?? [])] : [text];
  const bad = names.find((name, index) => !(index > 0 ? isValue(name) : (kind === 't:' ? TECH : NAME).test(name)));
  if (bad === undefined) return undefined;
  return bad ? `"${bad}" is not a name: a name holds letters, digits, "-" and "_"` : `a name is missing in "${token}"`;
}

/** The import that a malformed one seems to mean, if it has only stray spaces, commas, or a modifier named twice. */
function corrected(specifier: string): string | undefined {
  const text = specifier
    .trim()
    .replace(/\s*([=|])\s*|(?<=(?:^|\s)[bemt]:)\s+/g, '$1')
    .replace(/[\s,;]+(?=[bemt]:)/g, ' ')
    .replace(/(?<=m:([^\s=|]+)=\S*)\|m:\1=/g, '|')
    .replace(/\|(?=m:)/g, ' ')
    .replace(/(?<==\S*),\s*/g, '|');
  return text !== specifier.trim() && !malformed(text) ? text : undefined;
}

function malformed(specifier: string): Fault | undefined {
  const tokens = specifier.trim().split(/\s+/);
  for (const [index, token] of tokens.entries()) {
    const fault = isBelow(token) ? faultInBelow(token, tokens) : faultIn(token, tokens.slice(0, index));
    if (fault)
      return { cause: `The import "${specifier}" is malformed: ${fault}.`, fix: isBelow(token) ? BELOW_FORM : FORM };
  }
  return undefined;
}

/** Reads import notation. `around` gives the importing file's entity, and is asked only for a short form. */
export function parseSpecifier(specifier: string, around: () => Entity | undefined): Request | Fault {
  const fault = malformed(specifier);
  const right = fault && corrected(specifier);
  if (fault) return right ? { ...fault, fix: `Write "${right}".` } : fault;

  const single = new Map<string, string>();
  const mods: string[] = [];
  const tokens = specifier.trim().split(/\s+/);
  for (const token of tokens) {
    if (token.startsWith('m:')) mods.push(token.slice(2));
    else if (!isBelow(token)) single.set(token.slice(0, 2), token.slice(2));
  }

  const block = single.get('b:');
  const context = block === undefined ? around() : { block };
  const owner = context && { block: context.block, elem: single.get('e:') ?? context.elem };
  if (!owner || !isImportable(owner)) {
    return {
      cause: `The import "${specifier}" takes its block from the file's name, which names no block.`,
      fix: `Name the block: "b:Block ${specifier}".`,
    };
  }
  return {
    owner,
    mods: mods.flatMap((text) => {
      const [mod, values] = text.split('=');
      return (values?.split('|') ?? [undefined]).map((val) => ({ ...owner, mod, val }));
    }),
    tech: single.get('t:'),
    below: tokens.some(isBelow),
  };
}

export const isFault = (parsed: Request | Fault): parsed is Fault => 'cause' in parsed;

/** The full form of a request, which means the same in any file. */
export function formatRequest({ owner, mods, tech, below }: Request): string {
  const modTokens = mods.map(({ mod, val }) => (val ? `m:${mod}=${val}` : `m:${mod}`));
  return [notationOf(owner), ...modTokens, ...(tech ? [`t:${tech}`] : []), ...(below ? [BELOW] : [])].join(' ');
}

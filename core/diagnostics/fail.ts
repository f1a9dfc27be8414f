/** Each cause of an error, with its fix. */
const FIXES = {
  'no block': 'Name the entity in the fields, as in decl({ block: "Button" }).',
  'no name': 'Pass the name of a block, as in cn("Button").',
  'no block around it':
    'Render it inside a block, or give it the block prop. If it is inside one, the two come from different copies of the package.',
  'neither block nor elem': 'Give it a block prop, an elem prop or both.',
  'the naming cannot hold this name':
    'A name is a string with no white space, and a declared one has none of the delimiters of its naming either. ' +
    'Rename it, or choose another naming with createBem({ naming }) or BEM_NAMING.',
  'unknown naming': 'Use "react", "origin", "two-dashes" or { delims: { elem, mod } }.',
  'bad predicate':
    'The first argument of declMod is an object such as { size: "s" }, or a function of props and state.',
  'a base is not a declared component':
    'Pass what a BEM import or applyDecls() gives. If the base is undefined, its file probably imports this one. If it is declared, it comes from another copy of the package.',
  'not given a declared component':
    'It is the wrapper of a decl, as in decl(fields, forward). Beside another wrapper it goes inside: (Inner) => memo(forward(Inner)).',
  'cycle of bases': 'Move what these entities share into a base of its own.',
  'cycle of mixes': 'Take the entity out of one of the mixes that lead back to it.',
  'bad mix':
    'A mix is { block, elem, mods }, a <Bem> or an element of a declared component. ' +
    'Render any other component through the tag field, and add plain classes through cls.',
  'this.__base() was called too late':
    'It works until the method returns or reaches its first await. ' +
    'Take `const base = this.__base` before that, and call base() later.',
} as const;

/** Throws an error that names the entity, the cause and the fix. */
export function fail(subject: unknown, cause: keyof typeof FIXES): never {
  throw new Error(`bem-strata: ${subject}: ${cause}. ${FIXES[cause]}`);
}

// The named exports of an import, as statements of an ambient module. `export * from './…'` is not allowed there.
import { isBemSpecifier } from '../notation/specifier';
import { isIdentifier, type Reference } from '../scripts/bindings';
import { SELF } from '../scripts/find-exports';
import { isRelative, isTypeScript, resolveScript } from '../scripts/resolve-script';
import type { Parameter } from '../scripts/type-parameters';
import { quote, type ImportType } from './import-type';
import { mergeExports, type Origin, type Origins, type Script } from './merge-exports';

const angled = (items: readonly string[]): string => (items.length > 0 ? `<${items.join(', ')}>` : '');

const looseParameters = (parameters: readonly Parameter[]): string =>
  angled(parameters.map(({ name, hasDefault }) => (hasDefault ? `${name} = any` : name)));

/** The parameters of an alias, and the arguments that it hands on. */
function generics(parameters: readonly Parameter[], script: string, importType: ImportType): [string, string] {
  const write = (piece: string | Reference): string | undefined => {
    if (typeof piece === 'string') return piece;
    const { from, name } = piece;
    const member = name ? `.${name}` : '';
    if (from !== SELF && !isRelative(from)) return `import(${quote(from)})${member}`;
    const target = from === SELF ? script : resolveScript(script, from);
    return target && isTypeScript(target) ? importType(target) + member : undefined;
  };
  const texts = parameters.map(({ text }) => text?.map(write) ?? [undefined]);
  return texts.flat().includes(undefined)
    ? [looseParameters(parameters), angled(parameters.map(() => 'any'))]
    : [angled(texts.map((text) => text.join(''))), angled(parameters.map(({ name }) => name))];
}

/** An export may be named by a reserved word, so each is declared under another name. */
function exported(name: string, value?: string, type?: string): string[] {
  if (!isIdentifier(name) || !(value || type)) return [];
  const local = `_${name}`;
  const parts = [value && `const ${local}: ${value};`, type && `type ${local}${type};`];
  return [[...parts, `export { ${local} as ${name} };`].filter(Boolean).join(' ')];
}

const exportAll = (specifier: string): string => `export * from ${quote(specifier)};`;

const looseType = (origin?: Origin): string => `${looseParameters(origin?.parameters ?? [])} = any`;

/** Every name that any of the lists of scripts exports, with nothing known about it. */
export function looseExports(lists: readonly (readonly Script[])[]): string[] {
  const merged = lists.map(mergeExports);
  const named = new Map(merged.flatMap((each) => [...each.named]));
  const stars = new Set(merged.flatMap((each) => each.stars).filter((star) => !isBemSpecifier(star)));
  return [
    ...[...stars].map(exportAll),
    ...[...named].flatMap(([name, entry]) =>
      exported(name, 'any', looseType('from' in entry ? undefined : entry.type)),
    ),
  ];
}

function valueFrom({ types, name, starsAbove }: Origin, importType: ImportType): string {
  if (!types) return 'any';
  // A module without types seems to have every name, as `unknown`.
  return starsAbove.reduce(
    (lower, star) =>
      `(typeof import(${quote(star)}) extends { ${name}: infer Upper } ? (unknown extends Upper ? [] : [Upper]) : []) ` +
      `extends [infer Found] ? Found : ${lower}`,
    `typeof ${importType(types)}.${name}`,
  );
}

function typeFrom({ value, type }: Origins, importType: ImportType): string | undefined {
  // A value of JavaScript may be a class.
  if (!type?.types) return type || (value && !value.types) ? looseType(type) : undefined;
  const [parameters, typeArguments] = generics(type.parameters, type.script, importType);
  return `${parameters} = ${importType(type.types)}.${type.name}${typeArguments}`;
}

/** `scripts` are weakest first. */
export function namedExports(scripts: readonly Script[], importType: ImportType): string[] {
  const { named, stars } = mergeExports(scripts);
  const statements = [...named].flatMap(([name, entry]) => {
    if (!('from' in entry)) {
      return exported(name, entry.value && valueFrom(entry.value, importType), typeFrom(entry, importType));
    }
    const isNamed = [name, entry.name ?? ''].every(isIdentifier);
    return isNamed ? `export { ${entry.name} as ${name} } from ${quote(entry.from)};` : [];
  });
  return [...stars.map(exportAll), ...statements];
}

// The named exports of a script, as statements of an ambient module. `export * from './…'` is not allowed there.
import { isIdentifier, type Reference } from '../scripts/bindings';
import { SELF } from '../scripts/find-exports';
import { followExports, type Followed } from '../scripts/follow-exports';
import { isRelative, isTypeScript, resolveScript, typesOf } from '../scripts/resolve-script';
import type { Parameter } from '../scripts/type-parameters';
import { quote, type ImportType } from './import-type';
import { outlineOf } from './outline';

const follow = (script: string): Followed => followExports(script, (path) => outlineOf(path, true).exports);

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
  if (name === 'default' || !isIdentifier(name) || !(value || type)) return [];
  const local = `_${name}`;
  const parts = [value && `const ${local}: ${value};`, type && `type ${local}${type};`];
  return [[...parts, `export { ${local} as ${name} };`].filter(Boolean).join(' ')];
}

/** Every name that any of the scripts exports, with nothing known about it. */
export function looseExports(scripts: readonly string[]): string[] {
  const named = new Map(scripts.flatMap((script) => [...follow(typesOf(script) ?? script).named]));
  return [...named].flatMap(([name, entry]) =>
    exported(name, 'any', `${looseParameters('from' in entry ? [] : entry.parameters)} = any`),
  );
}

export function namedExports(script: string, importType: ImportType): string[] {
  const types = typesOf(script);
  if (!types) return looseExports([script]);
  const { named, stars } = follow(types);
  const statements = [...named].flatMap(([name, entry]) => {
    if ('from' in entry) {
      const isNamed = name !== 'default' && [name, entry.name ?? ''].every(isIdentifier);
      return isNamed ? `export { ${entry.name} as ${name} } from ${quote(entry.from)};` : [];
    }
    if (!isTypeScript(entry.script)) return exported(name, 'any');
    const original = `${importType(types)}.${name}`;
    const [parameters, typeArguments] = generics(entry.parameters, entry.script, importType);
    const value = entry.isValue ? `typeof ${original}` : undefined;
    return exported(name, value, entry.isType ? `${parameters} = ${original}${typeArguments}` : undefined);
  });
  return [...[...stars].map((star) => `export * from ${quote(star)};`), ...statements];
}

// The built-in templates.
import { inspect } from 'node:util';
import { PACKAGE_NAME, packageNameFrom } from '../../levels';
import type { CreateContext, TechLayer } from './contract';

/** A name may hold no quote or backslash, so it needs no escape. */
const keyOf = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : `'${name}'`);

/** A class selector cannot start with a digit, and a custom naming may use signs that mean something in CSS. */
const selectorOf = (name: string): string =>
  `.${name.replace(/[^\w\u0080-\uffff-]/g, '\\$&').replace(/^\d/, (digit) => `\\3${digit} `)}`;

function script({ entity: { block, elem, mod, val }, level, root, naming }: CreateContext): string {
  const fields = `{\n  block: '${block}',\n${elem ? `  elem: '${elem}',\n` : ''}}`;
  const [name, predicate] = mod ? ['declMod', `{ ${keyOf(mod)}: ${val ? `'${val}'` : true} }, `] : ['decl', ''];
  const statics = naming
    ? `, { __dangerouslySetNaming: ${inspect(naming, { depth: null, compact: true, breakLength: Infinity })} }`
    : '';
  const from = packageNameFrom(level, root) ?? PACKAGE_NAME;
  return `import { ${name} } from '${from}';\n\nexport default ${name}(${predicate}${fields}${statics});\n`;
}

function keysets({ entity: { block, elem }, langs }: CreateContext): Record<string, string> {
  const keyset = keyOf(elem ? `${block}__${elem}` : block);
  return Object.fromEntries(langs.map((lang) => [`${lang}.js`, `export default {\n  ${keyset}: {},\n};\n`]));
}

const rule: TechLayer = { create: ({ name }) => `${selectorOf(name)} {\n}\n` };
const indented: TechLayer = { create: ({ name }) => `${selectorOf(name)}\n  // Styles go here.\n` };

export const CREATES: Readonly<Record<string, TechLayer>> = {
  ...Object.fromEntries(['js', 'jsx', 'ts', 'tsx'].map((tech) => [tech, { create: script }])),
  ...Object.fromEntries(['css', 'post.css', 'pcss', 'scss', 'less', 'styl'].map((tech) => [tech, rule])),
  sass: indented,
  i18n: { create: keysets },
  'deps.js': { create: () => '({\n  mustDeps: [],\n  shouldDeps: [],\n})\n' },
  'bemdecl.js': { create: () => 'exports.blocks = [];\n' },
  'bemjson.js': { create: () => '({\n  content: [],\n})\n' },
  json: { create: () => '{}\n' },
  md: { create: ({ name }) => `# ${name}\n` },
};

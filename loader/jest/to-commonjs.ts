// Generated modules are ES modules, and the user's transformer may be none, or one for TypeScript files only.
import { parse } from '@babel/parser';
import MagicString from 'magic-string';
import { nameOf, namesIn } from '../../levels';

/** In a cycle a module is asked for names before `export *` has copied them, so the prototype passes those on. */
const PRELUDE = `var __stars = [];
Object.defineProperty(exports, '__esModule', { value: true });
Object.setPrototypeOf(exports, new Proxy({}, { get: (plain, name) =>
  name in plain || name === 'default' ? plain[name] : __stars.map((star) => star[name]).find((value) => value !== undefined) }));
function __export(name, get) { Object.defineProperty(exports, name, { get, enumerable: true, configurable: true }); }
function __default(loaded) { return loaded && loaded.__esModule ? loaded.default : loaded; }
function __star(loaded) {
  __stars.push(loaded = Object(loaded));
  for (const name of Object.keys(loaded)) {
    if (name !== 'default' && !Object.hasOwn(exports, name)) __export(name, () => loaded[name]);
  }
}`;

const member = (source: string, name: string): string =>
  name === 'default' ? `__default(${source})` : `${source}[${JSON.stringify(name)}]`;

/** Exports are live. A named import is read once, which is enough: level files are imported as namespaces. */
export function toCommonJs(code: string): string {
  const { program } = parse(code, { sourceType: 'unambiguous' });
  if (program.sourceType === 'script') return code;
  const text = new MagicString(code);
  const getters: string[] = [];
  const loads: string[] = [];
  const expose = (name: string, value: string): unknown =>
    getters.push(`__export(${JSON.stringify(name)}, () => ${value});`);

  for (const [index, node] of program.body.entries()) {
    const start = node.start ?? 0;
    const source = `__source${index}`;
    if ('source' in node && node.source) loads.push(`var ${source} = require(${JSON.stringify(node.source.value)});`);

    if (node.type === 'ExportAllDeclaration') loads.push(`__star(${source});`);
    else if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        const name = each.type === 'ImportSpecifier' ? nameOf(each.imported) : 'default';
        loads.push(
          `var ${each.local.name} = ${each.type === 'ImportNamespaceSpecifier' ? source : member(source, name)};`,
        );
      }
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const each of node.specifiers) {
        const local = 'local' in each ? nameOf(each.local) : undefined;
        const value = !local ? source : node.source ? member(source, local) : local;
        expose(nameOf(each.exported), value);
      }
      for (const name of namesIn(node.declaration)) expose(name, name);
    } else if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const [name] = declaration.type.endsWith('Declaration') ? namesIn(declaration) : [];
      const parenStart = declaration.extra?.parenStart;
      expose('default', name ?? '__value');
      const end = typeof parenStart === 'number' ? parenStart : (declaration.start ?? 0);
      text.update(start, end, name ? '' : 'var __value = ');
      if (!name) text.appendLeft(node.end ?? 0, ';');
      continue;
    } else continue;
    text.remove(start, ('declaration' in node ? node.declaration?.start : undefined) ?? node.end ?? 0);
  }
  return [PRELUDE, ...getters, ...loads, text].join('\n');
}

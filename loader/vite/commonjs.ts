// Vite's dev server runs ES modules only. Old keysets and compiled libraries are CommonJS, and pre-bundling cannot take
// them, because it would cut them off from the levels above.
import MagicString from 'magic-string';
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };
import { findExports, isBemSpecifier, parseScript, quote, textOf, walk } from '../../levels';
import { fileOf, isRuntime, runtimeRequest } from '../shared/virtual-ids';
import type { VirtualModules } from '../shared/virtual-modules';

/** Gives `undefined` for anything but CommonJS. What the file requires is loaded before it runs, in the same order. */
function toEsModule(code: string, path: string): MagicString | undefined {
  const program = ['exports', 'require'].some((word) => code.includes(word)) ? parseScript(code, path) : undefined;
  if (program?.type !== 'Program' || program.sourceType !== 'script') return undefined;

  const calls: { source: string; start: number; end: number }[] = [];
  walk(program, (node) => {
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require') return;
    const source = textOf(node.arguments[0]);
    if (source) calls.push({ source, start: node.start ?? 0, end: node.end ?? 0 });
  });

  const text = new MagicString(code);
  const imports = calls
    .sort((a, b) => a.start - b.start)
    .map(({ source, start, end }, index) => {
      text.update(start, end, `(${isBemSpecifier(source) ? '__bem_required' : '__bem_exports'}(__bem_${index}))`);
      return `import * as __bem_${index} from ${quote(source)}; `;
    });
  const names = [...findExports(program, code).named.keys()].filter((name) => name !== 'default');
  const named = names.map(
    (name, index) =>
      `const __bem_export${index} = __bem_module.exports[${quote(name)}];\n` +
      `export { __bem_export${index} as ${quote(name)} };\n`,
  );
  return text
    .prepend(
      `import { required as __bem_required } from ${quote(runtimeRequest('core/link/index.js'))}; ${imports.join('')}` +
        'const __bem_module = { exports: {} }; (function (module, exports) { ',
    )
    .append(
      `\n}).call(__bem_module.exports, __bem_module, __bem_module.exports);\n${EXPORTS_OF}\n` +
        `export default __bem_module.exports;\nexport const __bem_commonjs = true;\n${named.join('')}`,
    );
}

/**
 * What `require()` gives for a namespace. Of a CommonJS package it is the default export, which then holds all the
 * other exports.
 */
const EXPORTS_OF = `function __bem_exports(all) {
  const isHeld = (name) => ['default', 'module.exports', '__esModule'].includes(name) || name in Object(all.default);
  const isCommonJs = all.__bem_commonjs || ('default' in all && Object.keys(all).every(isHeld));
  return isCommonJs ? all.default : { __esModule: true, ...all };
}`;

export function commonJsLevels(getModules: () => VirtualModules): Plugin {
  return {
    name: 'bem-strata:commonjs',
    apply: 'serve',
    enforce: 'post',
    transform(code, id) {
      const path = fileOf(id);
      if (!/\.c?js$/.test(path) || id.startsWith('\0') || isRuntime(id)) return null;
      if (!getModules().isOfLevels(id)) return null;
      const text = toEsModule(code, path);
      return text && { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
    },
  };
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@babel/core';

/** The fenced code blocks of a page, such as `docs/hooks.md`, each with its language and its first line's number. */
export function codeBlocks(page) {
  const text = readFileSync(join(__dirname, '../..', page), 'utf8');
  return [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(({ 1: language, 2: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
  }));
}

/** Turns `expression; // → result`, with the comment on the same line or the next, into `check(expression, result)`. */
const checkResults = ({ types }) => ({
  visitor: {
    ExpressionStatement({ node }) {
      const result = node.trailingComments?.[0].value.match(/^ → (.*)/)?.[1];
      if (result === undefined) return;
      node.expression = types.callExpression(types.identifier('check'), [node.expression, types.stringLiteral(result)]);
    },
  },
});

/** Runs an example with the given `require`, and gives `[value, documented result]` for each `// →` in it. */
export function runExample(code, require) {
  const compiled = transformSync(code, {
    filename: 'example.tsx',
    babelrc: false,
    configFile: false,
    presets: [['@babel/preset-react', { runtime: 'automatic' }], '@babel/preset-typescript'],
    plugins: [checkResults, '@babel/plugin-transform-modules-commonjs'],
  });
  const results = [];
  new Function('require', 'exports', 'check', compiled.code)(require, {}, (...pair) => results.push(pair));
  return results;
}

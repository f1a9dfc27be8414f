// Libraries that are slow to load, and that many runs never call. Each is loaded on first use, so that a host which
// takes one function from index.ts does not wait for all of them.
/* eslint-disable @typescript-eslint/no-require-imports */

export const babelParser = (): typeof import('@babel/parser') => require('@babel/parser');
export const commonJsLexer = (): typeof import('cjs-module-lexer') => require('cjs-module-lexer');
export const globs = (): typeof import('picomatch') => require('picomatch');
export const tsconfigReader = (): typeof import('get-tsconfig') => require('get-tsconfig');

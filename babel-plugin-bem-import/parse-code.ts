// Turns generated text into nodes. Babel's `template` would copy and check each of them, at twice the cost.
import * as parser from '@babel/parser';
import type { Expression, Node, Statement } from '@babel/types';
import { walk } from '../levels';

const optionsFor = (babelVersion: string): parser.ParserOptions => ({
  sourceType: 'module',
  attachComment: false,
  // An export may come apart from its variable.
  allowUndeclaredExports: true,
  createImportExpressions: !babelVersion.startsWith('7.'),
});

/** Positions in the generated text would be taken for positions in the user's file. */
function withoutPositions<Parsed extends Node>(root: Parsed): Parsed {
  walk(root, (node) => (node.loc = node.start = node.end = undefined));
  return root;
}

export const parseStatements = (code: string, babelVersion: string): Statement[] =>
  withoutPositions(parser.parse(code, optionsFor(babelVersion)).program).body;

export const parseExpression = (code: string, babelVersion: string): Expression =>
  withoutPositions(parser.parseExpression(code, optionsFor(babelVersion)));

import type { Rule, SourceCode } from 'eslint';
import type { BlockStatement, Identifier, Node } from 'estree';
import { USUAL_PACKAGE_NAMES } from '../levels';
import { importOf, isIdentifier, removeFromList, removeWithGap } from './syntax';

/** A statement such as `di(Modal, useQuery);`. */
export interface DiCall {
  readonly statement: Node;
  readonly args: readonly Node[];
  /** Those of `args` that are plain names. */
  readonly dependencies: readonly Identifier[];
}

export function isInjectExport(source: SourceCode, node: Node, name: 'di' | 'injectable'): boolean {
  const imported = importOf(source, node);
  return imported?.name === name && USUAL_PACKAGE_NAMES.some((each) => imported.from === `${each}/inject`);
}

/** The `di()` statements that stand directly in a block. */
export function diCallsIn(source: SourceCode, block: BlockStatement): DiCall[] {
  return block.body.flatMap((statement) => {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (call?.type !== 'CallExpression' || !isInjectExport(source, call.callee, 'di')) return [];
    return { statement, args: call.arguments, dependencies: call.arguments.filter(isIdentifier) };
  });
}

/** Takes a dependency out of its call, and the call with it when nothing is left. */
export function removeDependency(source: SourceCode, call: DiCall, dependency: Node): Rule.ReportFixer {
  const isAllThereIs = call.args.length === 1 && source.getCommentsInside(call.statement).length === 0;
  return (fixer) =>
    isAllThereIs ? removeWithGap(source, fixer, call.statement) : removeFromList(source, fixer, dependency);
}

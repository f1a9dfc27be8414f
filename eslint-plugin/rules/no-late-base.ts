import type { Rule, SourceCode } from 'eslint';
import type { Function as FunctionNode, MemberExpression, Node } from 'estree';
import { trackAwaits } from '../awaits';
import { functionAround, methodOfThis, placesOfRun, SYNC_CALLERS } from '../callbacks';
import { isLayerMethod } from '../declarations';
import { diCallsIn } from '../di-calls';
import { gapBefore, isDirective, nameOf, parentOf, variableAt, withoutTypes } from '../syntax';

type Lateness = 'afterAwait' | 'inCallback';

const isBase = (node: Node): node is MemberExpression => node.type === 'MemberExpression' && nameOf(node) === '__base';
const startOf = (node: Node): number => node.range?.[0] ?? 0;

/** Reads `this.__base` into a constant at the top of the method, or uses the constant that is there. */
function takeEarly(source: SourceCode, method: FunctionNode, use: Node): Rule.ReportFixer | undefined {
  const { body } = method;
  if (body.type !== 'BlockStatement' || startOf(use) < startOf(body)) return undefined;
  const tags = diCallsIn(source, body).map(({ statement }) => statement);
  const first = body.body.find((statement) => !isDirective(statement) && !tags.includes(statement));
  if (!first) return undefined;

  const [taken] = first.type === 'VariableDeclaration' && first.kind === 'const' ? first.declarations : [];
  if (taken?.id.type === 'Identifier' && taken.init && isBase(taken.init) && taken.init !== use) {
    const { name } = taken.id;
    const isOwn = taken.init.object.type === 'ThisExpression' && variableAt(source, use, name)?.defs[0]?.node === taken;
    if (isOwn) return (fixer) => fixer.replaceText(use, name);
  }
  const words = new Set(source.getTokens(method).map(({ value }) => value));
  let name = 'base';
  for (let count = 2; words.has(name) || variableAt(source, method, name); count++) name = `base${count}`;
  return (fixer) => [
    fixer.insertTextBefore(first, `const ${name} = this.__base;${gapBefore(source, first)}`),
    fixer.replaceText(use, name),
  ];
}

const REMEDY = 'Put "const base = this.__base" at the top of the method, and call that.';

export const noLateBase: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow `this.__base` where its method has stopped running', recommended: true },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: { syncCallers: { type: 'array', items: { type: 'string' } } },
        additionalProperties: false,
      },
    ],
    messages: {
      afterAwait: `"this.__base" is gone after an "await". ${REMEDY}`,
      inCallback: `"this.__base" is gone if this callback runs after its method has returned. ${REMEDY}`,
      inGenerator:
        '"this.__base" is gone in a generator, whose body runs after the call has returned. ' +
        'Take it in a plain method, and pass it to the generator.',
      takeEarly: 'Take "this.__base" at the top of the method.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    if (!source.text.includes('__base')) return {};
    const callers: string[] = [...SYNC_CALLERS, ...(context.options[0]?.syncCallers ?? [])];
    const { listeners, note, mayFollowAwait } = trackAwaits();
    const uses: MemberExpression[] = [];

    /** `seen` ends the search in a local function that calls itself. */
    function latenessOf(node: Node, method: FunctionNode, seen = new Set<Node>()): Lateness | undefined {
      if (mayFollowAwait(node)) return 'afterAwait';
      const around = functionAround(node);
      if (!around || around === method || seen.has(around)) return undefined;
      const places = placesOfRun(source, around, callers);
      return places ? places.map((place) => latenessOf(place, method, seen.add(around))).find(Boolean) : 'inCallback';
    }

    function check(node: MemberExpression): void {
      const method = methodOfThis(withoutTypes(node.object), (name) => variableAt(source, node, name)?.defs[0]?.node);
      if (!method) return;
      if (method.generator) return context.report({ node, messageId: 'inGenerator' });
      const messageId = latenessOf(node, method);
      if (!messageId) return;
      const fix = takeEarly(source, method, node);
      // A layer's `__base` keeps its instance when it is taken. That of a method we cannot place may not.
      const suggest = fix ? [{ messageId: 'takeEarly', fix }] : [];
      context.report({ node, messageId, ...(isLayerMethod(source, method) ? { fix } : { suggest }) });
    }

    return {
      ...listeners,
      Identifier: note,
      // A callback runs once the arguments are ready, and one of them may await.
      ':matches(CallExpression, NewExpression):exit'(call: Node) {
        if (call.type !== 'CallExpression' && call.type !== 'NewExpression') return;
        const target = call.callee.type === 'MemberExpression' ? call.callee.object : call.callee;
        for (const part of [target, ...call.arguments].map(withoutTypes)) if ('params' in part) note(part);
      },
      MemberExpression(node) {
        const parent = parentOf(node);
        if (!isBase(node) || (parent?.type === 'AssignmentExpression' && parent.left === node)) return;
        note(node);
        uses.push(node);
      },
      'Program:exit': () => uses.forEach(check),
    };
  },
};

import type { Rule } from 'eslint';
import type { Node } from 'estree';
import { diCallsIn, removeDependency } from '../di-calls';

export const noExtraneous: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow a dependency in `di()` that its block does not use', recommended: true },
    // Not an automatic fix: on save, it would take away a name whose use is about to be written.
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: { ignore: { type: 'array', items: { type: 'string' } } },
        additionalProperties: false,
      },
    ],
    messages: {
      extraneousInjectable: 'This block takes no "{{name}}" from outside, so there is nothing to replace. Remove it.',
      remove: 'Remove "{{name}}" from di().',
    },
  },
  create(context) {
    const source = context.sourceCode;
    const ignored: string[] = context.options[0]?.ignore ?? [];
    // ESLint 9 does not count a JSX tag as a reference.
    const tags: Node[] = [];
    return {
      'JSXOpeningElement > JSXIdentifier.name, JSXMemberExpression > JSXIdentifier.object': (tag: Node) =>
        void tags.push(tag),
      'BlockStatement:exit'(block) {
        const calls = diCallsIn(source, block);
        if (calls.length === 0) return;
        const [start = 0] = block.range ?? [];
        const uses = [
          ...source.getScope(block).through.map(({ identifier }) => identifier),
          ...tags.filter(({ range }) => range && range[0] > start),
        ];
        for (const call of calls) {
          for (const node of call.dependencies) {
            const { name } = node;
            if (ignored.includes(name) || uses.some((use) => use !== node && 'name' in use && use.name === name))
              continue;
            const suggest = [{ messageId: 'remove', data: { name }, fix: removeDependency(source, call, node) }];
            context.report({ node, messageId: 'extraneousInjectable', data: { name }, suggest });
          }
        }
      },
    };
  },
};

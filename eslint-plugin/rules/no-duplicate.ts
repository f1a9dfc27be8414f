import type { Rule } from 'eslint';
import { diCallsIn, removeDependency } from '../di-calls';

export const noDuplicate: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow naming a dependency twice in the `di()` calls of a block', recommended: true },
    fixable: 'code',
    schema: [],
    messages: { duplicatedInjectable: '"{{name}}" is already in a di() call of this block. Name it once.' },
  },
  create: (context) => ({
    BlockStatement(block) {
      const seen = new Set<string>();
      for (const call of diCallsIn(context.sourceCode, block)) {
        for (const node of call.dependencies) {
          const { name } = node;
          const fix = removeDependency(context.sourceCode, call, node);
          if (seen.has(name)) context.report({ node, messageId: 'duplicatedInjectable', data: { name }, fix });
          seen.add(name);
        }
      }
    },
  }),
};

import type { Rule } from 'eslint';
import { diCallsIn } from '../di-calls';

export const sortDependencies: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Require the dependencies in `di()` to be sorted', recommended: false },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      unsortedInjectable: 'Put "{{name}}" before "{{prevName}}": di() lists names in order, capitals first.',
      sort: 'Sort the names, and leave the comments where they are.',
    },
  },
  create: (context) => ({
    BlockStatement(block) {
      for (const { statement, dependencies } of diCallsIn(context.sourceCode, block)) {
        const names = dependencies.map(({ name }) => name);
        // The order of code units puts components before hooks.
        const sorted = names.toSorted();
        const fix: Rule.ReportFixer = (fixer) =>
          dependencies.map((node, index) => fixer.replaceText(node, sorted[index] ?? node.name));
        // A comment may speak of the name beside it.
        const hasComments = context.sourceCode.getCommentsInside(statement).length > 0;
        const remedy = hasComments ? { suggest: [{ messageId: 'sort', fix }] } : { fix };
        for (const [index, node] of dependencies.entries()) {
          const [name, prevName] = [node.name, names[index - 1]];
          if (prevName === undefined || prevName <= name) continue;
          context.report({ node, messageId: 'unsortedInjectable', data: { name, prevName }, ...remedy });
        }
      }
    },
  }),
};

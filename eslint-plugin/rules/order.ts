import type { Rule } from 'eslint';
import { diCallsIn } from '../di-calls';
import { gapBefore, isDirective, removeWithGap } from '../syntax';

export const order: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Require a block with `di()` to start with it', recommended: true },
    // Not an automatic fix: the statements above the call would start to get the replacements.
    hasSuggestions: true,
    schema: [],
    messages: {
      wrongOrder: 'Code above this di() call may use the real dependencies. Move the call to the top of its block.',
      moveUp: 'Move the call to the top of the block.',
    },
  },
  create: (context) => ({
    BlockStatement(block) {
      const source = context.sourceCode;
      const calls = diCallsIn(source, block);
      const first = block.body.find((statement) => !isDirective(statement));
      if (!first || calls[0]?.statement === first) return;
      for (const { statement } of calls) {
        const text = source.getText(statement);
        const fix: Rule.ReportFixer = (fixer) => [
          fixer.insertTextBefore(first, `${text}${text.endsWith(';') ? '' : ';'}${gapBefore(source, first)}`),
          removeWithGap(source, fixer, statement),
        ];
        context.report({ node: statement, messageId: 'wrongOrder', suggest: [{ messageId: 'moveUp', fix }] });
      }
    },
  }),
};

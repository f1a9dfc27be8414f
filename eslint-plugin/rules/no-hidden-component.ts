import type { Rule } from 'eslint';
import { BemError, Project, trapsIn, type Fault } from '../../levels';
import { fileOf, platformsIfAny } from '../platforms';

function faultsOf(context: Rule.RuleContext): Fault[] {
  const file = fileOf(context);
  // The editor's text may not be saved yet.
  const read = (path: string): string | undefined => (path === file ? context.sourceCode.text : undefined);
  try {
    return platformsIfAny(context).flatMap(({ config }) => trapsIn(new Project(config, read), file));
  } catch (error) {
    // A file that cannot be read is the build's to report.
    if (error instanceof BemError) return [];
    throw error;
  }
}

export const noHiddenComponent: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a script that hides the plain component below it by mistake', recommended: true },
    schema: [],
    messages: { fault: '{{cause}} {{fix}}' },
  },
  create: (context) => ({
    Program(program) {
      const exported = program.body.find(({ type }) => type === 'ExportDefaultDeclaration') ?? program;
      const byCause = new Map(faultsOf(context).map((fault) => [fault.cause, fault]));
      for (const { at, cause, fix } of byCause.values()) {
        const start = exported.loc?.start ?? { line: 1, column: 0 };
        const loc = at?.line ? { line: at.line, column: (at.column ?? 1) - 1 } : start;
        context.report({ loc, messageId: 'fault', data: { cause, fix } });
      }
    },
  }),
};

import type { Rule } from 'eslint';
import { isInjectExport } from '../di-calls';
import { importOf, propertyOf, withoutTypes, type Imported } from '../syntax';

interface Restriction {
  readonly name?: string;
  readonly importNames?: readonly unknown[];
  readonly message?: string;
  readonly allowTargeted?: boolean;
}

const packageOf = (path: string): string => path.split('/', path.startsWith('@') ? 2 : 1).join('/');

/** Without `importNames`, a restriction covers the named exports. */
function covers({ name, importNames }: Restriction, imported: Imported): boolean {
  if (name !== imported.from && name !== packageOf(imported.from)) return false;
  return importNames ? importNames.includes(imported.name) : !['default', '*'].includes(imported.name);
}

export const noRestrictedInjectable: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow `injectable()` for the listed imports', recommended: true },
    schema: [
      {
        type: 'object',
        properties: {
          paths: {
            type: 'array',
            items: {
              type: 'object',
              properties: {
                name: { type: 'string' },
                importNames: { type: 'array' },
                message: { type: 'string' },
                allowTargeted: { type: 'boolean' },
              },
            },
          },
        },
        additionalProperties: false,
      },
    ],
    messages: { restricted: 'This project does not allow replacing "{{name}}" of "{{from}}". {{advice}}' },
  },
  create(context) {
    const source = context.sourceCode;
    const restrictions: Restriction[] = context.options[0]?.paths ?? [];
    if (restrictions.length === 0) return {};
    return {
      CallExpression(node) {
        if (!isInjectExport(source, node.callee, 'injectable')) return;
        const [real, , options] = node.arguments.map(withoutTypes);
        const imported = real && importOf(source, real);
        const restriction = imported && restrictions.findLast((each) => covers(each, imported));
        if (!restriction) return;
        const { allowTargeted, message } = restriction;
        if (allowTargeted && options?.type === 'ObjectExpression' && propertyOf(options, 'target')) return;
        const advice = message || (allowTargeted ? 'Give it a "target".' : 'Replace the code that uses it.');
        context.report({ node, messageId: 'restricted', data: { ...imported, advice } });
      },
    };
  },
};

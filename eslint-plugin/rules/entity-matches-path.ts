import type { Rule } from 'eslint';
import type { Node, ObjectExpression } from 'estree';
import type { Entity } from '../../levels';
import { fieldsOf } from '../declarations';
import { fileOf, placeOn, platformsIfAny } from '../platforms';
import {
  gapBefore,
  parentOf,
  propertyOf,
  removeFromList,
  replaceString,
  stringOf,
  withoutTypes,
  withTypes,
} from '../syntax';

interface Mismatch {
  readonly node: Node;
  readonly messageId: 'wrongName' | 'missingElem' | 'extraElem';
  readonly data: Record<string, string>;
  readonly fix: Rule.ReportFixer;
}

/** The entity whose script the linted file is. A test, a story or a file off the levels is nobody's. */
function entityOfScript(context: Rule.RuleContext): Entity | undefined {
  const [project] = platformsIfAny(context);
  const name = project && placeOn(project.config.levels, fileOf(context))?.name;
  return name && project.isScript(name) ? name.entity : undefined;
}

function mismatchesOf({ sourceCode }: Rule.RuleContext, fields: ObjectExpression, entity: Entity): Mismatch[] {
  const found: Mismatch[] = [];
  for (const field of ['block', 'elem'] as const) {
    const property = propertyOf(fields, field);
    const node = property && withoutTypes(property.value);
    const [actual, expected, range] = [node && stringOf(node), entity[field], node?.range];
    if (!property || !node || !range || actual === undefined || actual === expected) continue;
    if (expected) {
      const fix: Rule.ReportFixer = (fixer) => replaceString(fixer, range, expected);
      found.push({ node, messageId: 'wrongName', data: { field, actual, expected }, fix });
    } else {
      const fix: Rule.ReportFixer = (fixer) => removeFromList(sourceCode, fixer, property);
      found.push({ node: property, messageId: 'extraElem', data: { actual, block: entity.block }, fix });
    }
  }

  const block = propertyOf(fields, 'block');
  const mayHaveElem = propertyOf(fields, 'elem') || fields.properties.some(({ type }) => type === 'SpreadElement');
  if (block && entity.elem && !mayHaveElem) {
    const quote = sourceCode.getText(block.value).startsWith('"') ? '"' : "'";
    const text = `,${gapBefore(sourceCode, block)}elem: ${quote}${entity.elem.replace(/['"\\]/g, '\\$&')}${quote}`;
    const fix: Rule.ReportFixer = (fixer) => fixer.insertTextAfter(block, text);
    found.push({ node: block, messageId: 'missingElem', data: { expected: entity.elem }, fix });
  }
  return found;
}

export const entityMatchesPath: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: "Require `block` and `elem` to agree with the file's path", recommended: true },
    // Never an automatic fix: it changes the classes on the page, and it may be the file that has the wrong name.
    hasSuggestions: true,
    schema: [],
    messages: {
      wrongName: `"{{field}}" is "{{actual}}", but the file's path says "{{expected}}". Change it, or move the file.`,
      missingElem: `There is no "elem", but the file's path says "{{expected}}". Add it, or move the file.`,
      extraElem: `"elem" is "{{actual}}", but the file's path names only the block "{{block}}". Remove it, or move the file.`,
      followPath: "Follow the file's path.",
    },
  },
  create(context) {
    const declarations: { fields: ObjectExpression; isExported: boolean }[] = [];
    return {
      CallExpression(call) {
        const fields = fieldsOf(context.sourceCode, call);
        const isExported = parentOf(withTypes(call))?.type === 'ExportDefaultDeclaration';
        if (fields) declarations.push({ fields, isExported });
      },
      'Program:exit'() {
        const entity = declarations.length > 0 && entityOfScript(context);
        if (!entity) return;
        // Beside its own entity, a file may declare others for its private use.
        const exported = declarations.filter(({ isExported }) => isExported);
        const candidates = exported.length > 0 ? exported : declarations;
        const mismatches = candidates.map(({ fields }) => mismatchesOf(context, fields, entity));
        if (mismatches.some(({ length }) => length === 0)) return;
        for (const { fix, ...mismatch } of mismatches.flat()) {
          context.report({ ...mismatch, suggest: [{ messageId: 'followPath', fix }] });
        }
      },
    };
  },
};

import { relative, sep } from 'node:path';
import type { Rule } from 'eslint';
import { quoted } from '../../levels';
import { ADDITIVE, isEmpty, keysOf, mayCallBase, type Additive } from '../layers/additive-fields';
import { withBaseCall } from '../layers/call-base';
import { layersBelow } from '../layers/layers-below';
import { rangeOf, readLayers, valueOf, type Field, type Layer } from '../layers/read-layers';
import { fileOf, platformsIfAny } from '../platforms';

interface Loss {
  readonly from: Layer;
  /** Those that are known by name. */
  readonly keys: readonly string[];
}

const fieldOf = ({ fields }: Layer, { names }: Additive): Field | undefined =>
  names.map((name) => fields.get(name)).find(Boolean);

/** The nearest layer whose work a field that never calls `this.__base` throws away. */
function lossOf(field: Field, additive: Additive, below: readonly Layer[]): Loss | undefined {
  const restated = keysOf(field);
  for (const from of below.toReversed()) {
    const lower = fieldOf(from, additive);
    if (!lower) continue;
    if (isEmpty(valueOf(lower))) return undefined;
    if (additive.joins !== 'object') return { from, keys: [] };
    const lost = keysOf(lower).filter((key) => key === undefined || !restated.includes(key));
    if (lost.length > 0) return { from, keys: [...new Set(lost.filter((key) => key !== undefined))] };
    if (!mayCallBase(lower)) return undefined;
  }
  return undefined;
}

/** For each platform that builds the file, the layers below this one. */
function stacksBelow(context: Rule.RuleContext, layer: Layer, inScript: readonly Layer[]): Layer[][] {
  const projects = platformsIfAny(context, () => [layer.owner.block]);
  return (projects.length > 0 ? projects : [undefined]).map((project) => layersBelow(layer, inScript, project));
}

const REMEDY = 'Call "this.__base" to add to it.';

export const noMissingBase: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a field that drops what the layers below give', recommended: true },
    hasSuggestions: true,
    schema: [],
    messages: {
      dropsField: `"{{name}}" replaces the one in {{file}}{{lost}}. ${REMEDY}`,
      dropsClass: `"mods" replaces the one that the predicate gives, and so drops the class of {{mods}}. ${REMEDY}`,
      callBase: 'Add to the layer below with "this.__base".',
    },
  },
  create(context) {
    const source = context.sourceCode;

    function report(field: Field, additive: Additive, messageId: string, data: Record<string, string>): void {
      const [start, end] = rangeOf(field.key);
      const loc = { start: source.getLocFromIndex(start), end: source.getLocFromIndex(end) };
      const fix: Rule.ReportFixer = (fixer) =>
        fixer.replaceTextRange(rangeOf(field), withBaseCall(source.text, field, additive));
      context.report({ loc, messageId, data, suggest: [{ messageId: 'callBase', fix }] });
    }

    function check(layer: Layer, inScript: readonly Layer[]): void {
      let stacks: Layer[][] | undefined;
      for (const [name, field] of layer.fields) {
        const additive = ADDITIVE.find(({ names }) => names.includes(name));
        // An empty field can only be meant to switch the one below off.
        if (!additive || mayCallBase(field) || isEmpty(valueOf(field))) continue;
        stacks ??= stacksBelow(context, layer, inScript);
        const loss = stacks.map((below) => lossOf(field, additive, below)).find(Boolean);
        const keys = keysOf(field);
        const asked = name === 'mods' && !keys.includes(undefined) ? [...(layer.predicate?.keys() ?? [])] : [];
        const mods = asked.filter((mod) => mod && !keys.includes(mod));
        if (loss) {
          const file = loss.from.path === layer.path ? 'this file' : relative(context.cwd, loss.from.path);
          const lost = loss.keys.length > 0 ? `, and so drops ${quoted(loss.keys)}` : '';
          report(field, additive, 'dropsField', { name, file: file.replaceAll(sep, '/'), lost });
        } else if (mods.length > 0) report(field, additive, 'dropsClass', { mods: quoted(mods) });
      }
    }

    return {
      Program() {
        const layers = readLayers(source.text, fileOf(context));
        for (const layer of layers) check(layer, layers);
      },
    };
  },
};

import type { Rule } from 'eslint';
import { slipsBetween, type Project } from '../../levels';
import { modsOnDisk, propsReadIn } from '../layers/known-props';
import { layersBelow } from '../layers/layers-below';
import { rangeOf, readLayers, type Layer } from '../layers/read-layers';
import { fileOf, platformsIfAny } from '../platforms';

/** In a shorter name, one changed letter makes another word. */
const MIN_LENGTH = 4;

/** What the layers below name, what their scripts read, and the modifiers on disk. */
function knownBelow(layer: Layer, inScript: readonly Layer[], project: Project | undefined): string[] {
  const below = layersBelow(layer, inScript, project);
  const scripts = new Set(below.map(({ path }) => path).filter((path) => path !== layer.path));
  return [
    ...below.flatMap(({ named }) => named.map(({ name }) => name)),
    ...[...scripts].flatMap((path) => propsReadIn(path)),
    ...(project ? modsOnDisk(project, layer.owner) : []),
  ];
}

export const noMisspeltProp: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a new prop in a predicate or in defaultProps that is a slip away from a known one',
      recommended: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      misspelt: 'No layer knows the prop "{{name}}". Did you mean "{{meant}}"?',
      rename: 'Write "{{meant}}".',
    },
  },
  create(context) {
    const source = context.sourceCode;

    function check(layer: Layer, inScript: readonly Layer[]): void {
      const projects = platformsIfAny(context, () => [layer.owner.block]);
      const known = [
        ...propsReadIn(layer.path, source.text),
        ...(projects.length > 0 ? projects : [undefined]).flatMap((project) => knownBelow(layer, inScript, project)),
      ];
      for (const { name, field } of layer.named) {
        if (known.includes(name) || name.length < MIN_LENGTH) continue;
        const meant = known.find((each) => slipsBetween(name, each) <= 1);
        if (!meant) continue;
        const [start, end] = rangeOf(field.key);
        const written = /^[\w$]+$/.test(meant) ? meant : JSON.stringify(meant);
        const isShorthand = field.type === 'ObjectProperty' && field.shorthand;
        const fix: Rule.ReportFixer = (fixer) =>
          fixer.replaceTextRange([start, end], isShorthand ? `${written}: ${name}` : written);
        const loc = { start: source.getLocFromIndex(start), end: source.getLocFromIndex(end) };
        context.report({
          loc,
          messageId: 'misspelt',
          data: { name, meant },
          suggest: [{ messageId: 'rename', data: { meant }, fix }],
        });
      }
    }

    return {
      Program() {
        const layers = readLayers(source.text, fileOf(context));
        for (const layer of layers.filter(({ named }) => named.length > 0)) check(layer, layers);
      },
    };
  },
};

// Runs in Storybook's preview only, and describes a declared component's props as docgen does for a plain one.
import { comparable, isSet } from '../layers/condition.js';
import type { Members } from '../model.js';
import { modifiersOf, stackOf } from './modifiers.js';

// The parts of Storybook's types that are used here.
interface ArgType {
  readonly type?: { readonly name: string };
  readonly table?: object;
}

interface Story {
  readonly component?: unknown;
  readonly argTypes: Record<string, ArgType>;
  readonly initialArgs: Record<string, unknown>;
}

const isPrimitive = (value: unknown): boolean => Object(value) !== value;
const summaryOf = (value: unknown): string => {
  if (isPrimitive(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  return Array.isArray(value) ? 'array' : typeof value;
};

/** `used` are the default and the story's own value, which are choices even if they have no layer. */
function describeModifier(values: readonly unknown[], used: readonly unknown[]): ArgType {
  const all = [...values, ...used.filter((value) => isSet(value) && isPrimitive(value))];
  const choices = [...new Map(all.map((value) => [comparable(value), value])).values()];
  const described = (type: ArgType['type'], summary: string): ArgType => ({
    type,
    table: { category: 'Modifiers', type: { summary } },
  });
  if (choices.length === 1 && choices[0] === true) return described({ name: 'boolean' }, 'boolean');
  if (values.length === 0) return described({ name: 'string' }, 'string');
  const type = { name: 'enum', value: choices };
  return described(type, choices.map(summaryOf).join(' | '));
}

/** Storybook chooses a control by the type. A React element gets none, since it cannot be edited as JSON. */
function describeDefault(value: unknown): ArgType & { control?: false } {
  if (value == null) return {};
  if (Object(value).$$typeof) return { control: false };
  const name = Array.isArray(value) ? 'array' : typeof value;
  return { type: { name }, table: { type: { summary: name } } };
}

function addControls({ component, argTypes, initialArgs }: Story): Story['argTypes'] {
  const stack = stackOf(component);
  if (!stack) return argTypes;
  const modifiers = modifiersOf(stack);
  const defaults: Members = { ...Object(stack.statics.defaultProps) };

  const described = [...new Set([...modifiers.keys(), ...Object.keys(defaults)])].map((name) => {
    const values = modifiers.get(name);
    const value = defaults[name];
    const found = values
      ? describeModifier(values, [value, initialArgs[name]])
      : describeDefault(initialArgs[name] ?? value);
    const defaultValue = value === undefined ? undefined : { summary: summaryOf(value) };
    const own = argTypes[name];
    return [name, { name, ...found, ...own, table: { ...found.table, defaultValue, ...own?.table } }];
  });
  return { ...argTypes, ...Object.fromEntries(described) };
}

/**
 * Makes controls of modifiers and defaults. The addon adds this by itself, unless the preview calls `definePreview`.
 *
 * @example
 * import * as controls from 'bem-strata/storybook/controls';
 * export default definePreview({ addons: [controls] });
 */
export const argTypesEnhancers = [addControls];

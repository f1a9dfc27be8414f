import { BemError, didYouMean, MAX_NESTING, messageOf, quoted, type Workspace } from '../../levels';
import { BUILDS } from './builds';
import { CREATES } from './creates';
import { readLayers, type StatedLayer } from './layers';
import type { Tech } from './contract';

export type * from './contract';

type TechClass = new () => Tech;
type Method = (this: object, ...args: unknown[]) => unknown;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- the package ships no types
const inherit: (base: unknown, fields: object) => TechClass = require('inherit');

/** A technology that nobody describes still has files, which start empty. */
const Plain = inherit(function () {}, { create: () => '' });

/** Runs the user's code, and blames its file for a failure. */
function blaming<Result>(place: string, what: string, call: () => Result): Result {
  const fail = (error: unknown): never => {
    if (error instanceof BemError) throw error;
    const cause = `${what} failed: ${messageOf(error)}.`;
    throw new BemError({ place, cause, fix: 'Correct its code.' });
  };
  try {
    const result = call();
    // The promise that `then` gives holds the same value.
    return typeof Object(result).then === 'function' ? (Object(result).then(undefined, fail) as Result) : result;
  } catch (error) {
    return fail(error);
  }
}

/** `inherit` passes over async functions, and takes `__base` back at the first `await`. So each call keeps its own. */
function guarded({ tech, fields, at }: StatedLayer): object {
  const guard = (key: string, method: Method): Method =>
    function (this: { __base?: unknown }, ...args) {
      const self = Object.assign(Object.create(this), { __base: this.__base });
      return blaming(at.place, `"${key}" of the technology "${tech}"`, () => method.apply(self, args));
    };
  const entries = Object.entries(fields);
  // `typeof` narrows only as far as Function.
  return Object.fromEntries(entries.map(([k, v]) => [k, typeof v === 'function' ? guard(k, v as Method) : v]));
}

/** The built-in technologies, with the layers of a project's config above them. */
export class Techs {
  /** The built-in and the configured ones. */
  readonly names: readonly string[];
  readonly #layers: readonly StatedLayer[];
  readonly #techMap: Workspace['techMap'];

  /** `below` goes under the config's layers. */
  constructor(workspace: Workspace, below: readonly StatedLayer[] = []) {
    this.#layers = [...below, ...readLayers(workspace)];
    this.#techMap = workspace.techMap;
    const stated = this.#layers.map(({ tech }) => tech);
    this.names = [...new Set([...Object.keys(CREATES), ...Object.keys(BUILDS), ...stated])];
  }

  /** Any name gives a technology. An unknown one creates empty files and has no `build`. */
  get(name: string): Tech {
    return new (this.#classOf(name, []))();
  }

  #classOf(name: string, above: readonly string[]): TechClass {
    const layers = this.#layers.filter(({ tech }) => tech === name);
    const derived = layers.findLast(({ base }) => base && base !== name);
    const builtIn = [CREATES, BUILDS].flatMap((table) => (Object.hasOwn(table, name) && table[name]) || []);
    const mapped = this.#techMap[name];
    const own = [{ name, extensions: [name] }, ...(derived ? [] : builtIn), mapped ? { extensions: mapped } : {}];
    const start = derived ? this.#baseOf(derived, [...above, name]) : Plain;
    return [...own, ...layers.map(guarded)].reduce<TechClass>((below, fields) => inherit(below, fields), start);
  }

  #baseOf({ base = '', at }: StatedLayer, chain: readonly string[]): TechClass {
    if (chain.includes(base) || chain.length > MAX_NESTING) {
      const how = chain.includes(base)
        ? `in a cycle: ${[...chain, base].join(' → ')}`
        : `more than ${MAX_NESTING} deep`;
      const cause = `Technologies are based on each other ${how}.`;
      throw new BemError({ place: at.place, cause, fix: `Remove "${at.key}.base".` });
    }
    if (this.names.includes(base)) return this.#classOf(base, chain);
    const fix = `${didYouMean(base, this.names)}The technologies are ${quoted(this.names)}.`;
    throw new BemError({ place: at.place, cause: `Unknown technology "${base}" in "${at.key}.base".`, fix });
  }
}

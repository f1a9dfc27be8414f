// Mistakes that show only when the files of one import are seen together. `name` is the import's, such as `b:Button`.
import { isTypoOf } from '../diagnostics/typo.js';
import type { Entity } from '../model.js';
import { defaultOf } from './loaded-files.js';
import { isDeclaration, type Parts } from './parts.js';

/** Layers in two stores would make two components, and the import would silently lack those of one. */
export function checkOneStore(name: string, entities: readonly Entity[]): void {
  if (entities.some((entity) => entity !== entities[0] && entity.name === entities[0]?.name)) {
    throw new Error(
      `bem-strata: the files of ${name} declare it in two stores, so their layers cannot stack. Leave one copy of ` +
        'the package (see `npm ls bem-strata bem-react-core`), and use one createBem() for all the files.',
    );
  }
}

/** The build says this too, unless a helper of the user's makes the declarations. */
export function checkNoLoop({ name, scripts, takingBelow = [] }: Parts): void {
  const entities = scripts.map(defaultOf).map((value) => isDeclaration(value) && value.__link?.layer.entity);
  if (takingBelow.some((at) => entities[at] && entities.slice(0, at).includes(entities[at]))) {
    throw new Error(
      `bem-strata: a declaration of ${name} imports "${name} below", which is its own component, and would render ` +
        'itself for ever. Call this.__base() to reach the layer below.',
    );
  }
}

const warned = new Set<string>();

/** A file may declare another entity on purpose, so only a name that is nearly the same counts. */
export function warnOfMisspeltEntity(name: string, [first, ...rest]: readonly Entity[]): void {
  const other = first && rest.find((entity) => entity.name !== first.name && isTypoOf(entity.name, first.name));
  if (!other || warned.has(name)) return;
  warned.add(name);
  console.warn(
    `bem-strata: the files of ${name} declare both "${first.name}" and "${other.name}", so their layers do not stack. ` +
      'Correct the misspelt block or elem.',
  );
}

// The runtime's errors. Each shows on the first run in development, so production builds leave the checks out.
import { isValidElement } from 'react';
import { entityOf } from '../layers/declared.js';
import type { Arguments, Entity, EntityClass, Instance, Mixed, Mixes, Named } from '../model.js';
import { delimsOf, entityName, PRESETS, type Delims, type Naming } from '../naming.js';
import { basesOf } from '../layers/stack.js';
import { fail } from './fail.js';
import { warnAboutFields } from './field-warnings.js';

/** An entity may mix itself with other props and then stop, so a cycle shows only in its depth. */
const MAX_MIX_DEPTH = 100;

const shown = ({ block, elem }: Named): string => entityName(PRESETS.react, block, elem);

export function checkNaming(naming: Naming): Delims {
  const delims = delimsOf(naming);
  return Object.values(delims).every(Boolean) ? delims : fail(JSON.stringify(naming), 'unknown naming');
}

function checkName(entity: Named, forbidden: readonly string[] = []): void {
  const cannotBeHeld = (part: unknown): boolean =>
    typeof part !== 'string' || /\s/.test(part) || forbidden.some((delim) => part.includes(delim));
  if (cannotBeHeld(entity.block) || (entity.elem && cannotBeHeld(entity.elem))) {
    fail(`"${shown(entity)}"`, 'the naming cannot hold this name');
  }
}

/** Runs before the declaration has changed anything. */
export function checkDeclaration(given: Arguments, delims: Delims, entities: ReadonlyMap<string, Entity>): void {
  const { fields, statics, predicate } = given;
  const caller = 'predicate' in given ? 'declMod' : 'decl';
  if (!fields?.block) fail(fields?.elem ? `${caller} of the element ${fields.elem}` : caller, 'no block');

  const name = entityName(delims, fields.block, fields.elem);
  const entity = entities.get(name);
  const naming: Naming | undefined = Object(statics).__dangerouslySetNaming;
  // Another entity may have the same name, if its naming is its own.
  if (entity?.block !== fields.block) {
    const ownDelims = naming && !entity ? checkNaming(naming) : delims;
    checkName(fields, Object.values(ownDelims));
  }
  if (caller === 'declMod' && Object(predicate) !== predicate) fail(name, 'bad predicate');

  for (const component of [given.base].flat()) {
    const base = entityOf.get(component) ?? fail(name, 'a base is not a declared component');
    if (entity && [base, ...basesOf(base)].includes(entity)) fail(`${name} and ${base.name}`, 'cycle of bases');
  }
  warnAboutFields(name, fields);
}

export function checkBem({ block, elem }: Partial<Named>, around: string): void {
  if (!block && !elem) fail('<Bem>', 'neither block nor elem');
  if (!block && !around) fail(`<Bem elem="${elem}">`, 'no block around it');
  checkName({ block: block || around, elem });
}

export function checkCn(block: unknown): void {
  if (typeof block !== 'string') fail('cn', 'no name');
}

export function checkMix(mix: Mixes, owner: Named, depth: number): void {
  if (!mix) return;
  if (depth > MAX_MIX_DEPTH) fail(shown(owner), 'cycle of mixes');
  if (typeof mix !== 'object') fail(shown(owner), 'bad mix');
  if (Array.isArray(mix)) return;

  const type = isValidElement(mix) ? Object(mix.type) : undefined;
  if (entityOf.has(type)) return;
  if (type && type.displayName !== 'Bem') fail(shown(owner), 'bad mix');
  const { block, elem }: Mixed = mix.props ?? mix;
  checkName({ block: block || owner.block, elem });
}

/** Sets what `this.__base` holds, on instances and on classes, while no method is running. */
export function guardBase(Root: EntityClass): void {
  Root.__base = Root.prototype.__base = function (this: Partial<Instance> | undefined): never {
    return fail(Object(this?.__self ?? this).displayName, 'this.__base() was called too late');
  };
}

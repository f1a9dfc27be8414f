// bem-tools-create's templates, as layers of technologies.
import { join, resolve } from 'node:path';
import {
  asDelimsOption,
  asName,
  BemError,
  checkFolder,
  emptyWatch,
  isFile,
  nameIn,
  ORIGIN,
  readDataFile,
  type At,
  type Entity,
  type LevelNaming,
} from '../../levels';
import type { CreateContext } from '../techs';
import { findModule, type StatedLayer } from '../techs/layers';
import type { CreateSettings } from './create-config';

interface TemplateEntity {
  readonly block: string;
  readonly elem?: string;
  readonly mod?: string | { readonly name: string; readonly val?: string | boolean };
  readonly modName?: string;
  readonly modVal?: string | boolean;
}

function toTemplateEntity(entity: Entity): TemplateEntity & { readonly id: string; readonly type: string } {
  const { block, elem, mod: name, val = true } = entity;
  const type = (elem ? 'elem' : 'block') + (name ? 'Mod' : '');
  return {
    block,
    elem,
    ...(name && { mod: { name, val }, modName: name, modVal: val }),
    id: nameIn(ORIGIN.delims, entity),
    type,
  };
}

function toTemplateNaming({ delims }: LevelNaming): object {
  return {
    delims: asDelimsOption(delims),
    elemDelim: delims.elem,
    modDelim: delims.mod,
    modValDelim: delims.val,
    stringify({ block, elem, mod, modName, modVal }: TemplateEntity): string {
      const { name, val } = typeof mod === 'object' ? mod : { name: mod ?? modName, val: modVal };
      return nameIn(delims, { block, elem, mod: name, val: typeof val === 'string' ? val : undefined });
    },
  };
}

function asFolder(value: unknown, at: At): string {
  const folder = resolve(at.dir, asName(value, at));
  checkFolder(folder, at, 'folder', emptyWatch());
  return folder;
}

/** The layer that a configured template gives to a technology. */
export function templateLayer(tech: string, settings: CreateSettings, naming: LevelNaming): StatedLayer | undefined {
  const folder = settings.read(asFolder, 'templateFolder');
  const file = settings.read(findModule, 'templates', tech) ?? (folder && [join(folder, `${tech}.js`)].find(isFile));
  if (!file) return undefined;
  const template = readDataFile(file);
  if (typeof template !== 'function') {
    const fix = 'Write it as module.exports = (entity, naming) => text.';
    throw new BemError({ place: file, cause: 'The template does not export a function.', fix });
  }
  const create = ({ entity }: CreateContext): unknown => template(toTemplateEntity(entity), toTemplateNaming(naming));
  return { tech, fields: { create }, at: { place: file, dir: file, key: '' } };
}

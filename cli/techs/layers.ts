// The layers that config adds to technologies.
import { resolve } from 'node:path';
import {
  asData,
  asName,
  asNames,
  BemError,
  checkKeys,
  field,
  inside,
  isFile,
  readDataFile,
  wrongType,
  type At,
  type Data,
  type Workspace,
} from '../../levels';

export interface StatedLayer {
  readonly tech: string;
  readonly base?: string;
  readonly fields: Data;
  readonly at: At;
}

/** Finds a file that config names by a path from its own folder, with or without the extension. */
export function findModule(value: unknown, at: At): string {
  const path = resolve(at.dir, asName(value, at));
  const found = ['', '.js', '.cjs', '/index.js'].map((ending) => path + ending).find(isFile);
  if (found) return found;
  const fix = `Correct the path, which is relative to ${at.dir}.`;
  throw new BemError({ place: at.place, cause: `The file ${path} of "${at.key}" does not exist.`, fix });
}

function readLayer(tech: string, value: unknown, statedAt: At): StatedLayer {
  const file = typeof value === 'string' ? findModule(value, statedAt) : undefined;
  const at = file ? { ...statedAt, place: file } : statedAt;
  const data = asData(file ? readDataFile(file) : value, at, 'an object with "create" or "build", or the path of one');
  checkKeys(data, at, ['base', 'extensions', 'create', 'build']);
  for (const key of ['create', 'build']) {
    if (key in data && typeof data[key] !== 'function') throw wrongType(data[key], inside(at, key), 'a function');
  }
  const extensions = field(data, 'extensions', at, (list, listAt) => asNames(list, listAt, "['scss', 'css']"));
  // Any other key is a member, unless it would replace the name or a part of the class's machinery.
  const members = Object.entries(data).filter(
    ([key]) => !['name', 'extensions'].includes(key) && !key.startsWith('__'),
  );
  const fields = { ...Object.fromEntries(members), ...(extensions && { extensions }) };
  return { tech, at, base: field(data, 'base', at, asName), fields };
}

/** Weakest first: each config file that speaks of a technology adds a layer to it. */
export function readLayers(workspace: Workspace): StatedLayer[] {
  return workspace
    .moduleSettings('bem-strata', 'techs')
    .flatMap(({ data, at }) => Object.entries(data).map(([tech, value]) => readLayer(tech, value, inside(at, tech))));
}

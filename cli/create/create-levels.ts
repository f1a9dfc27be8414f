import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  asDelimsOption,
  BemError,
  isFile,
  levelFileOf,
  loadWorkspace,
  resolveNaming,
  type LevelNaming,
  type NamingOption,
} from '../../levels';
import { checkOptions, listOf, type OneOrMore, type ProjectOptions } from '../project-options';
import { checkPath } from './check-path';
import type { Creation } from './create-entities';
import { findLevel } from './find-level';
import { Target, TECH_CHOICE, type TechChoice } from './target';

export interface CreateLevelOptions extends ProjectOptions, TechChoice {
  /** The names of the levels' folders. */
  readonly names: OneOrMore;
  /** The prototype: the level whose naming, scheme and technologies the new one takes. */
  readonly level?: string;
  /** The folder to make the level in. Default: `cwd`. */
  readonly outputDir?: string;
  /** Whether to replace the settings of a level that has some. */
  readonly force?: boolean;
}

const FOLDER_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*$/u;

function optionOf(naming: LevelNaming): NamingOption {
  const { delims, wordPattern, elemDirPrefix, modDirPrefix } = naming;
  const presets = ['react', 'origin', 'two-dashes'] as const;
  return (
    presets.find((preset) => isDeepStrictEqual(resolveNaming(preset), naming)) ?? {
      delims: asDelimsOption(delims),
      wordPattern,
      fs: { delims: { elem: elemDirPrefix, mod: modDirPrefix } },
    }
  );
}

export function planLevels(given: CreateLevelOptions): Creation {
  checkOptions(given, { names: 'texts', level: 'text', outputDir: 'text', ...TECH_CHOICE, force: 'flag' });
  const { cwd: dir = '.', names, level, outputDir = '.', force, addTech, forceTech, noTech, ...options } = given;
  if (listOf(names).length === 0) {
    throw new BemError({
      place: 'options',
      cause: '"names" is missing.',
      fix: "Name a folder: { names: 'tv.blocks' }.",
    });
  }
  const cwd = resolve(dir);
  const workspace = loadWorkspace(options, cwd);
  const parent = resolve(cwd, outputDir);
  const files = new Map<string, string>();
  const kept: string[] = [];

  for (const name of listOf(names)) {
    if (!FOLDER_NAME.test(name)) {
      const fix = 'Give a plain name, such as dark.blocks, and the folder to make it in with -o.';
      throw new BemError({ place: 'bem create', cause: `${JSON.stringify(name)} is not a valid level name.`, fix });
    }
    const file = levelFileOf(join(parent, name));
    checkPath(parent, file);
    const model = new Target(workspace, level === undefined ? join(parent, name) : findLevel(workspace, cwd, level));
    const choice = { addTech, forceTech, noTech };
    const hasPrototype = level !== undefined;
    // What is left unstated follows the project's settings, also when they change.
    const settings = {
      ...(hasPrototype && { naming: optionOf(model.layout.naming), scheme: model.layout.scheme }),
      ...((hasPrototype || Object.values(choice).some((list) => list?.length)) && { techs: model.techs(choice) }),
    };
    if (isFile(file) && !force) kept.push(file);
    else files.set(file, `${JSON.stringify(settings, null, 2)}\n`);
  }
  return { files, kept };
}

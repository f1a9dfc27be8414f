import { basename, dirname, join, resolve } from 'node:path';
import { inspect } from 'node:util';
import { BemError, isData, isFile, loadWorkspace, openPlatforms, type Entity, type Workspace } from '../../levels';
import { checkOptions, listOf, type OneOrMore, type ProjectOptions } from '../project-options';
import { checkPath } from './check-path';
import { checkEntity, entitiesOfParts, entityOfFolders, entityOfName, UsageError } from './entities';
import { defaultLevels, findLevel, levelAround, stepsInto } from './find-level';
import { layoutFor, layoutOf } from './layout';
import { listedLevels } from './create-config';
import { Target, TECH_CHOICE, type Output, type TechChoice } from './target';
import { wrappingScript } from './wrapping-script';

export interface CreateOptions extends ProjectOptions, TechChoice {
  /** Names such as `Button-Text_size_s`, each perhaps with an extension. */
  readonly names?: OneOrMore;
  readonly block?: OneOrMore;
  readonly elem?: OneOrMore;
  readonly mod?: OneOrMore;
  readonly val?: OneOrMore;
  /** A level's path or layer. */
  readonly level?: OneOrMore;
  /** The text of every file, in place of the templates'. */
  readonly content?: string;
  /** Whether to replace files that exist. */
  readonly force?: boolean;
  /** Whether to write a script that builds on the one below, and no other file unless a technology is named. */
  readonly wrap?: boolean;
}

/** What a command is about to write. All of it has been checked. */
export interface Creation {
  /** The texts, by absolute path. */
  readonly files: ReadonlyMap<string, string>;
  readonly kept: readonly string[];
}

function entityAround(workspace: Workspace, cwd: string): Entity | undefined {
  const level = levelAround(workspace, cwd);
  if (!level) return undefined;
  return entityOfFolders(stepsInto(level, cwd) ?? [], layoutOf(workspace.levelAt(level), workspace).naming);
}

/** A template gives a text, or an object that describes a folder. */
function filesOf(created: unknown, path: string, tech: string, depth = 0): [string, string][] {
  if (typeof created === 'string') return [[path, created]];
  const fail = (what: string): never => {
    const fix = "Return the file's text, or for a folder, an object from plain names to texts.";
    throw new BemError({ place: path, cause: `The template of "${tech}" gave ${what}.`, fix });
  };
  if (!isData(created)) return fail(inspect(created, { depth: 0 }));
  if (depth > 20) fail('folders more than 20 deep');
  return Object.entries(created).flatMap(([name, inner]) => {
    const isPlain = name.split(/[\\/]/).every((step) => !['', '.', '..'].includes(step));
    return isPlain
      ? filesOf(inner, join(path, name), tech, depth + 1)
      : fail(`the path "${name}", which leaves its folder`);
  });
}

export function planEntities(given: CreateOptions): Creation {
  const lists = { names: 'texts', block: 'texts', elem: 'texts', mod: 'texts', val: 'texts', level: 'texts' } as const;
  checkOptions(given, { ...lists, ...TECH_CHOICE, content: 'text', force: 'flag', wrap: 'flag' });
  const { cwd: dir = '.', names, block, elem, mod, val, level, content, force, wrap, ...rest } = given;
  const { addTech, forceTech, noTech, ...options } = rest;
  const cwd = resolve(dir);
  const workspace = loadWorkspace(options, cwd);
  const around = entityAround(workspace, cwd);
  const parts = { block: listOf(block), elem: listOf(elem), mod: listOf(mod), val: listOf(val) };
  const flagged = entitiesOfParts(parts, around);
  const namesTechs = listOf(addTech).length + listOf(forceTech).length > 0;
  if (flagged.length + listOf(names).length === 0) {
    const fix = 'Give a name, such as "bem create Button", or use -b, -e, -m and -v.';
    if (!around || !namesTechs) throw new UsageError({ place: 'bem create', cause: 'Nothing to create.', fix });
    flagged.push(around);
  }

  const named = listOf(level).map((written) => findLevel(workspace, cwd, written));
  const targetsAt = (paths: readonly string[]): Target[] => paths.map((path) => new Target(workspace, path));
  const targets = targetsAt(named.length > 0 ? named : defaultLevels(workspace, cwd));
  const files = new Map<string, string>();
  const kept = new Set<string>();
  const scripts = new Map<string, string>();

  function checkOneScript(target: Target, entity: Entity, { path }: Output): void {
    if (!target.isScriptOf(entity, path)) return;
    const key = join(dirname(path), basename(path).split('.')[0] ?? '');
    const other = scripts.get(key) ?? target.scriptOf(entity) ?? path;
    scripts.set(key, path);
    if (other === path) return;
    const cause = `${basename(other)} is this entity's script, and a level may hold only one.`;
    throw new BemError({ place: path, cause, fix: 'Keep to one of the two extensions.' });
  }

  function textOf(target: Target, entity: Entity, { path, create }: Output): unknown {
    if (!wrap || !target.isScriptOf(entity, path)) return create();
    return wrappingScript({ entity, level: target.level, path, root: workspace.root }, openPlatforms(options, cwd));
  }

  function add(target: Target, entity: Entity, extension?: string): void {
    checkEntity(entity, target.layout.naming);
    const chosen = wrap && listOf(forceTech).length === 0 ? 'js' : forceTech;
    const techs = target.techs({ addTech, noTech, forceTech: extension ?? chosen });
    if (techs.length === 0) {
      throw new UsageError({ place: target.level.path, cause: 'No technology is left.', fix: 'Name one with -t.' });
    }
    for (const tech of techs) {
      const output = target.output(entity, tech, tech === extension ? extension : undefined);
      checkOneScript(target, entity, output);
      for (const [path, text] of filesOf(content ?? textOf(target, entity, output), output.path, tech)) {
        checkPath(target.level.path, path);
        if (isFile(path) && !force) kept.add(path);
        else files.set(path, text);
      }
    }
  }

  for (const target of targets) for (const entity of flagged) add(target, entity);
  for (const written of listOf(names)) {
    // `desktop.blocks/Button` names a level too. Any other path is refused as a name.
    const folder = resolve(cwd, dirname(written));
    const isOnLevel = dirname(written) !== '.' && listedLevels(workspace).some(({ path }) => path === folder);
    const text = isOnLevel ? basename(written) : written;
    const dot = /[\\/]|^\./.test(text) ? -1 : text.indexOf('.');
    const [name, extension] = dot < 0 ? [text] : [text.slice(0, dot), text.slice(dot + 1)];
    for (const usual of isOnLevel ? targetsAt([folder]) : targets) {
      const layout = layoutFor(name, usual.layout, workspace);
      const target = layout === usual.layout ? usual : new Target(workspace, usual.level.path, layout);
      const { naming } = target.layout;
      if (name.includes('.')) checkEntity({ block: name }, naming);
      add(target, entityOfName(name, naming, around), extension);
    }
  }
  return { files, kept: [...kept] };
}

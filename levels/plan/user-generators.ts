// The option `generators`: for a technology, the user's code stands in place of the usual loading of its files.
import { sep } from 'node:path';
import type { Generator, GeneratorFile } from '../config';
import { nameIn } from '../notation/entity';
import { ORIGIN } from '../project/file-name';
import { readCode, type Code, type Required } from './read-expression';
import type { Dependencies, LevelFile } from '../project/level-index';
import { soleExporter } from './exporters';
import type { Plan } from './import-plan';
import { I18N, type Project } from '../project/project';

export const requiredBy = (code: Code): Required[] => code.filter((piece) => typeof piece !== 'string');

const requireEach: Generator = (files) => files.map(({ path }) => `require(${JSON.stringify(path)})`).join(', ');

export function generatorOf({ config: { generators } }: Project, tech: string): Generator | undefined {
  const own = generators.get(tech);
  if (own || tech === I18N || (tech === 'js' && own === undefined)) return own ?? undefined;
  return generators.get('*') ?? (tech === 'js' ? requireEach : undefined);
}

/** The technology whose generator makes an import's exports: the first that has files. Styles alone give a component. */
export function valueTechOf(
  project: Project,
  techs: readonly string[],
  files: readonly LevelFile[],
): string | undefined {
  const has = (tech: string): boolean => files.some(({ extension }) => project.extensionsOf(tech).includes(extension));
  const first = techs.find((tech) => has(tech) && !(tech === 'css' && techs.includes('js')));
  return first && generatorOf(project, first) && first;
}

function shownToGenerator({ path, level, entity, extension }: LevelFile): GeneratorFile {
  const { block, elem, mod } = entity;
  const val = entity.val ?? true;
  const modParts = mod && { mod: { name: mod, val }, modName: mod, modVal: val };
  return {
    path: path.replaceAll(sep, '/'),
    cell: {
      entity: { block, elem, ...modParts, id: nameIn(ORIGIN.delims, entity) },
      tech: extension,
      layer: level.path,
    },
  };
}

function run(project: Project, generator: Generator, files: readonly LevelFile[], dependencies: Dependencies): Code {
  const text: unknown = generator(files.map(shownToGenerator));
  if (typeof text !== 'string') throw new Error(`it returned ${text === null ? 'null' : typeof text}, not a string`);
  const paths = new Map(files.flatMap((file) => (file.isFolder ? [] : [[shownToGenerator(file).path, file.path]])));
  // A generator may have read the files.
  for (const path of paths.values()) dependencies.files.add(path);
  return readCode(text, paths, project.config.root, dependencies);
}

/**
 * Hands each technology's files to its generator. Those that the code requires keep the technology's places in the
 * plan, in the order of the code, and the others are dropped. `own` is the script that imports its own entity.
 */
export function applyGenerators(project: Project, plan: Plan, techs: readonly string[], own?: LevelFile): Plan {
  if (plan.error) return plan;
  const valueTech = own && plan.partial ? undefined : valueTechOf(project, techs, plan.files);
  const effects: Code[] = [];
  let value: Code | undefined;
  let { files, exporters, modScripts } = plan;

  for (const tech of techs) {
    const generator = generatorOf(project, tech);
    const given = files.filter(
      (file) => project.extensionsOf(tech).includes(file.extension) && file.path !== own?.path,
    );
    if (!generator || given.length === 0) continue;
    let code: Code;
    try {
      code = run(project, generator, given, plan.dependencies);
    } catch (error) {
      const cause = `The generator of "${tech}" has failed: ${Object(error).message ?? error}.`;
      const fix = `Make it return an expression as a string, such as "require('…')" for the path of each file.`;
      return { ...plan, error: { cause, fix } };
    }
    const sources = new Set(requiredBy(code).map(({ source }) => source));
    const kept = [...sources].flatMap((source) => given.find(({ path }) => path === source) ?? []);
    if (tech === valueTech)
      [value, exporters] = [code, soleExporter(generator === requireEach ? kept[0] : kept.at(-1))];
    else effects.push(code);
    files = files.flatMap((file) => (given.includes(file) ? (kept.shift() ?? []) : file));
  }
  if (!value && effects.length === 0) return plan;

  const isKept = (file: LevelFile): boolean => files.some(({ path }) => path === file.path);
  modScripts = modScripts.map((each) => each.filter(isKept));
  const declared = value
    ? { scripts: [], modScripts: [], classOnly: [], emptyDecl: undefined, partial: true }
    : { scripts: plan.scripts.filter(isKept), modScripts };
  exporters = exporters.filter(({ file }) => isKept(file));
  return { ...plan, ...declared, files, exporters, plain: undefined, generated: { value, effects } };
}

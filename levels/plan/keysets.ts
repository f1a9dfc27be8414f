// `t:i18n`: the files of one language in an entity's `.i18n` folders.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../error';
import { nameIn, notationOf } from '../notation/entity';
import { findMissing, twoScripts } from './faults';
import { ORIGIN, REACT } from '../project/file-name';
import type { Dependencies, LevelFile } from '../project/level-index';
import { listFolder } from '../files/listing';
import type { Plan } from './import-plan';
import { withBooleans } from './file-collector';
import { I18N, type Project } from '../project/project';
import type { Fault, Request } from '../notation/specifier';

const EXTENSIONS = ['js', 'jsx', 'ts', 'tsx', 'mjs', 'cjs', 'json'];

/** What a level's file stands for in a bundle: itself, or for a folder of keysets, the chosen language's file. */
export function loadedFilesOf({ config }: Project, file: LevelFile): LevelFile[] {
  if (!file.isFolder) return [file];
  return listFolder(file.path)
    .files.filter((name) => EXTENSIONS.some((extension) => name === `${config.language.name}.${extension}`))
    .map((name) => ({ ...file, isFolder: false, isLinked: true, path: join(file.path, name) }));
}

/** The technology that an import asks for. Where `techs` has `i18n`, an entity with nothing else needs no `t:`. */
export function techOf(project: Project, { owner, mods, tech }: Request, into: Dependencies): string | undefined {
  if (tech || mods.length > 0 || !project.config.techs.includes(I18N)) return tech;
  const files = project.filesOf(owner, project.knownExtensions, into);
  return files.length > 0 && files.every(({ isFolder }) => isFolder) ? I18N : undefined;
}

/** A bundler would turn another encoding into question marks, and blame bad JSON on the file that imports it. */
function faultIn(project: Project, { path }: LevelFile, dependencies: Dependencies): Fault | undefined {
  dependencies.files.add(path);
  const place = project.shown(path);
  const bytes = readFileSync(path);
  if (!isUtf8(bytes) || bytes.includes(0)) {
    const line =
      String(bytes)
        .split('\n')
        .findIndex((row) => row.includes('\uFFFD')) + 1 || undefined;
    return { at: { place, line }, cause: 'The keyset is not in UTF-8.', fix: 'Save the file as UTF-8.' };
  }
  try {
    if (path.endsWith('.json')) JSON.parse(String(bytes).trimStart());
    return undefined;
  } catch (error) {
    const fix = 'JSON has no trailing commas, comments or single quotes. Remove them, or make the keyset a .js file.';
    return { at: { place }, cause: `The keyset is not valid JSON: ${messageOf(error)}.`, fix };
  }
}

export function planKeysets(project: Project, request: Request, dependencies: Dependencies): Plan {
  const { owner, mods } = request;
  const { language } = project.config;
  const entities = [owner, ...withBooleans(mods)];
  const byEntity = entities.map((entity) => project.filesOf(entity, project.extensionsOf(I18N), dependencies));
  const folders = byEntity.flat();
  const filesIn = (some: readonly LevelFile[]): LevelFile[] => some.flatMap((each) => loadedFilesOf(project, each));
  const files = filesIn(folders);

  const missing = findMissing(project, { ...request, tech: I18N }, dependencies);
  const clash = byEntity.map((some) => twoScripts(project, filesIn(some))).find(Boolean);
  const untranslated = (files.length === 0 ? folders.slice(0, 1) : []).map(({ path }) => ({
    cause: `"${notationOf(owner)}" has no keyset for the language "${language.name}" on any level.`,
    fix: `Create ${project.shown(path)}/${language.name}.js.`,
  }));
  // webpack-bem-loader knew a keyset by its `origin` name, whatever the files' naming.
  const namings = [...folders.map(({ naming }) => naming), REACT, ORIGIN];
  return {
    owner,
    files,
    keysets: [...new Set(entities.flatMap((entity) => namings.map(({ delims }) => nameIn(delims, entity))))],
    scripts: [],
    exporters: [],
    partial: true,
    modScripts: [],
    classOnly: [],
    error:
      missing.error ??
      language.fault ??
      clash ??
      files.map((file) => faultIn(project, file, dependencies)).find(Boolean),
    warnings: [...missing.warnings, ...untranslated],
    dependencies,
  };
}

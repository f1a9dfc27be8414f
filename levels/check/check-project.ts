// `bem check`: every import and every level file of a project, on each of its platforms.
import { sep } from 'node:path';
import type { Problem } from '../error';
import { readTextFile } from '../files/read-data-file';
import { notationOf } from '../notation/entity';
import { isFault, isImportable, problemAt, type Fault, type Position } from '../notation/specifier';
import { ownImportAt } from '../plan/own-import';
import { planImport } from '../plan/plan-import';
import { findSources, type Source } from '../project/find-sources';
import type { LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import { findImports } from '../scripts/find-imports';
import { bypassedElems } from '../strays/bypassed-elems';
import { straysOfBlock, straysOfProject } from '../strays/find-strays';
import { isImportedByPath, isTestOrStory } from '../strays/path-imports';
import { unreadDependencies } from '../strays/unloaded-techs';
import { importsPastLevels, missingDefault } from './misleading-imports';

export interface Findings {
  readonly problems: readonly Problem[];
  /** What may be meant: elements and modifiers that nothing imports, and imports by path that miss an upper level. */
  readonly notes: readonly Problem[];
}

interface Imported {
  readonly faults: Problem[];
  readonly blocks: Set<string>;
  readonly paths: Set<string>;
}

/** The user cannot mend an installed library. */
const isInstalled = ({ config }: Project, path: string): boolean =>
  path.replace(config.root, '').includes(`${sep}node_modules${sep}`);

/** `touch.bundles/index/index.tsx` and `src/main.touch.tsx` are not built for desktop. */
function isForOthers(project: Project, { path, isOnLevel, isForeign }: Source, platforms: readonly string[]): boolean {
  if (isOnLevel) return isForeign;
  const words = project.shown(path).split(/[/.@]/);
  const named = platforms.filter((name) => words.includes(name));
  return (
    named.length > 0 && !named.some((name) => name === project.config.platform || project.config.layers.includes(name))
  );
}

function followImports(project: Project, sources: readonly Source[]): Imported {
  const imported: Imported = { faults: [], blocks: new Set(), paths: new Set() };
  for (const { path } of sources) {
    const report = (position: Position, faults: readonly Fault[]): void => {
      if (!isInstalled(project, path)) imported.faults.push(...faults.map((fault) => problemAt(position, fault)));
    };
    for (const found of findImports(readTextFile(path), path)) {
      const position = { place: project.shown(path), line: found.line, column: found.column };
      const request = project.parse(found.specifier, path);
      if (isFault(request)) {
        report(position, [request]);
        continue;
      }
      const plan = planImport(project, request, ownImportAt(project, request, path, found));
      report(position, plan.error ? [plan.error] : [...plan.warnings, ...missingDefault(project, plan, path, found)]);
      imported.blocks.add(request.owner.block);
      for (const file of plan.files) imported.paths.add(file.path);
    }
  }
  return imported;
}

function checkPlatform(
  project: Project,
  cwd: string,
  platforms: readonly string[],
): Findings & { imported: Set<string>; pathImports: Problem[] } {
  const all = findSources(project, [...new Set([project.config.root, cwd])]);
  const sources = all.filter((source) => !isForOthers(project, source, platforms));
  const { faults, blocks, paths } = followImports(project, sources);
  const scripts = sources.map(({ path }) => path).filter((path) => !isTestOrStory(path));
  const isOwn = ({ path }: { path: string }): boolean => !isInstalled(project, path);
  const isUnimported = (file: LevelFile): boolean =>
    Boolean(file.entity.elem ?? file.entity.mod) &&
    project.knownExtensions.includes(file.extension) &&
    isImportable(file.entity) &&
    !file.isFolder &&
    !paths.has(file.path) &&
    !isImportedByPath(project, file.path, scripts);

  const { general, levels } = straysOfProject(project);
  const strays = [...general, ...levels];
  const notes: Problem[] = [];
  for (const block of project.blockNames()) {
    const files = project.filesOfBlock(block);
    if (!blocks.has(block) && ![...files, ...project.unreadFilesOf(block)].some(isOwn)) continue;
    const unimported = files.filter(isOwn).filter(isUnimported);
    const styles = unimported.filter((file) => file.entity.elem && !file.entity.mod && !project.isScript(file));
    strays.push(...straysOfBlock(project, block, scripts), ...unreadDependencies(project, block).filter(isOwn));
    // Under `wholeBlocks` they come with the block, also if only another app imports that.
    if (!project.config.wholeBlocks) strays.push(...bypassedElems(project, block, styles));
    for (const { path, entity } of unimported) {
      notes.push({
        place: project.shown(path),
        cause: `Nothing imports "${notationOf(entity)}".`,
        fix: 'Import it, or remove the file.',
      });
    }
  }
  const problems = [...faults, ...strays.map((stray) => problemAt({ place: stray.path }, stray))];
  const ownScripts = scripts.filter((path) => isOwn({ path }));
  const pathImports = importsPastLevels(project, ownScripts);
  return { problems, notes, pathImports, imported: new Set([...paths].map((path) => project.shown(path))) };
}

const eachOnce = (problems: readonly Problem[]): Problem[] => [
  ...new Map(problems.map((each) => [JSON.stringify([each.place, each.line, each.column, each.fix]), each])).values(),
];

/** `projects` are one project's platforms. `platforms` names them all, also where only one is checked. */
export function checkProject(projects: readonly Project[], cwd: string, platforms: readonly string[]): Findings {
  const all = projects.map((project) => checkPlatform(project, cwd, platforms));
  const problems = eachOnce(all.flatMap((each) => each.problems));
  const settled = new Set([...problems.map(({ place }) => place), ...all.flatMap(({ imported }) => [...imported])]);
  const unimported = all.flatMap(({ notes }) => notes).filter(({ place }) => !settled.has(place));
  return { problems, notes: eachOnce([...all.flatMap(({ pathImports }) => pathImports), ...unimported]) };
}

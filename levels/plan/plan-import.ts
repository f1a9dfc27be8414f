// Picks the kind of plan that an import needs.
import type { Entity } from '../notation/entity';
import type { Request } from '../notation/specifier';
import { Dependencies, type LevelFile } from '../project/level-index';
import { I18N, type Project } from '../project/project';
import { allMods, namedMods, scriptlessElems } from './chosen-mods';
import { planBelow, planComponent } from './component';
import { soleExporter } from './exporters';
import { findMissing } from './faults';
import { FileCollector, withBooleans } from './file-collector';
import type { Plan, PlanOptions } from './import-plan';
import { planKeysets, techOf } from './keysets';
import { applyGenerators, generatorOf } from './user-generators';

/** An import of a technology other than `js` gives its files as they are, and the topmost one's exports. */
function planTech(project: Project, request: Request, tech: string, dependencies: Dependencies): Plan {
  const { owner, mods } = request;
  const extensions = project.extensionsOf(tech);
  const filesOf = (entities: readonly Entity[]): LevelFile[] =>
    entities.flatMap((entity) => project.filesOf(entity, extensions, dependencies));
  const named = filesOf([owner, ...withBooleans(namedMods(project, mods))]);
  // Styles keep their one order. Any other technology is imported for the exports of the files that are named.
  const isWhole = project.config.wholeBlocks && (tech === 'css' || project.config.techs.includes(tech));
  const files = isWhole ? filesOf([owner, ...allMods(project, owner), ...scriptlessElems(project, owner)]) : named;
  const nothingDeclared = { partial: true, modScripts: [], classOnly: [] };
  const faults = findMissing(project, request, dependencies);
  const exporters = soleExporter(named.at(-1));
  return { owner, files, scripts: named.slice(-1), exporters, ...nothingDeclared, ...faults, dependencies };
}

export function planImport(project: Project, request: Request, options: PlanOptions = {}): Plan {
  const dependencies = new Dependencies();
  if (request.below) return applyGenerators(project, planBelow(project, request, options.own, dependencies), ['js']);
  const tech = techOf(project, request, dependencies);
  const techs = tech ? [tech] : project.config.techs;
  const hasGenerators = techs.some((each) => generatorOf(project, each));
  if (tech === I18N && !hasGenerators) return planKeysets(project, request, dependencies);
  if (tech && tech !== 'js') return applyGenerators(project, planTech(project, request, tech, dependencies), techs);

  // A generator gets all the files of an import in one call, so then no import builds on another.
  const hasModules = options.hasModules && !hasGenerators;
  const plan = planComponent(project, request, new FileCollector(project, techs, dependencies), {
    ...options,
    hasModules,
  });
  return hasGenerators ? applyGenerators(project, plan, techs, options.own) : plan;
}

// The config with no platform chosen, for commands that work on a level or on the whole project.
import { resolve } from 'node:path';
import { checkData } from '../files/check-data';
import { realPath } from '../files/listing';
import { inlineLevels, otherCandidates, techMapOf } from './index';
import { layersOf } from './known-layers';
import { readLevelFile } from './level-file';
import { openPackage, toLevel, type Candidate } from './candidates';
import { readSettings, type ModuleSource, type Settings } from './settings';
import { asData, field, inside } from './shapes';
import { readSources } from './sources';
import type { Config, Level, Options } from './config-types';
import { emptyWatch } from '../watch';

export interface Workspace {
  readonly root: string;
  /** The project's own levels, of every platform. Their folders need not exist. */
  readonly candidates: readonly Candidate[];
  readonly platforms: readonly string[];
  readonly techMap: Config['techMap'];
  /** The config files and the inline options, merged. */
  readonly settings: Settings;
  /** Any folder as a level: with what the project or a library says about it, else with the project's defaults. */
  levelAt(path: string): Level;
  /** The object under `modules` at these keys, from each source that has it, weakest first. */
  moduleSettings(...keys: string[]): ModuleSource[];
}

function stepInto({ data, at }: ModuleSource, key: string): ModuleSource[] {
  const inner = field(data, key, at, asData);
  return inner ? [{ data: inner, at: inside(at, key) }] : [];
}

/** Unlike `loadConfig`, this needs neither a platform nor a level. */
export function loadWorkspace(options: Options, cwd: string): Workspace {
  const watch = emptyWatch();
  const inline = readSettings(options, { place: 'options', dir: resolve(cwd), inline: true });
  const { settings, root, dir } = readSources(resolve(cwd), watch);
  const project = openPackage(dir, settings, watch, inline);
  const candidates = inlineLevels(inline, project) ?? project.candidates;
  return {
    root,
    candidates,
    platforms: settings.sets?.size ? [...settings.sets.keys()] : layersOf(candidates),
    techMap: techMapOf([], settings.techMap, inline.techMap),
    settings: { ...settings, techs: inline.techs ?? settings.techs, langs: inline.langs ?? settings.langs },
    levelAt(path) {
      const real = realPath(path);
      const known = [...candidates, ...otherCandidates(project)].find(({ level }) => realPath(level.path) === real);
      return (known ?? toLevel(path, [readLevelFile(path) ?? {}, inline, settings])).level;
    },
    moduleSettings(...keys) {
      const found = keys.reduce(
        (all, key) => all.flatMap((each) => stepInto(each, key)),
        [...(settings.modules ?? [])],
      );
      for (const { data, at } of found) checkData(data, at.place);
      return found;
    },
  };
}

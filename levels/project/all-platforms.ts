import { platformFromEnv, type Options } from '../config';
import { COMMON } from '../config/layer-folder';
import { loadWorkspace } from '../config/workspace';
import { openProject } from './open-project';
import type { Project } from './project';

/** The project once for each of its platforms, or for the one that the options or `BEM_PLATFORM` name. */
export function openPlatforms(options: Options, cwd: string): Project[] {
  const { platforms, settings } = loadWorkspace(options, cwd);
  const names = settings.sets?.size ? platforms : platforms.filter((name) => name !== COMMON);
  if (options.platform || platformFromEnv() || names.length === 0) return [openProject(options, { cwd })];
  return names.map((platform) => openProject({ ...options, platform }, { cwd }));
}

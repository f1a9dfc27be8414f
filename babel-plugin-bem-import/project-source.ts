import { openProject, type Options, type Project } from '../levels';

/** Node cannot load CSS. */
export const projectIn = (cwd: string, options: Options): Project =>
  openProject(options, { cwd, defaultTechs: ['js'] });

/**
 * Gives each file its project. Babel has no builds, so the levels are looked at again for every file. Only files that
 * webpack hands over in one turn of the event loop share a look: all of them were read before it was taken.
 */
export function projectSource(options: Options, isForWebpack: boolean): (cwd: string) => Project {
  const ofThisTurn = new Map<string, Project>();
  return (cwd) => {
    const project = ofThisTurn.get(cwd) ?? projectIn(cwd, options);
    if (isForWebpack && ofThisTurn.size === 0) setImmediate(() => ofThisTurn.clear());
    if (isForWebpack) ofThisTurn.set(cwd, project);
    return project;
  };
}

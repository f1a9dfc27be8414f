// What `below` means in a file that this platform leaves out. A tsconfig that includes every level still checks it.
import type { Request } from '../notation/specifier';
import type { Project } from '../project/project';
import { meaningOf, scriptFor, type Meaning } from './meaning';

/** Opens the project for another platform, if there is such a one. */
export type OpenPlatform = (platform: string) => Project | undefined;

/** The meaning on the first platform that has the importer, or else this platform's error. */
export function foreignMeaningOf(project: Project, request: Request, importer: string, open: OpenPlatform): Meaning {
  const { block } = request.owner;
  // A platform may consist of files such as `Button@touch.tsx` alone.
  const layers = project.foreignFilesOfBlock(block).map(({ layer }) => layer);
  const here = new Set(project.filesOfBlock(block).map(({ path }) => path));

  for (const platform of new Set([...project.config.platforms, ...layers])) {
    const other = open(platform);
    const own = other && scriptFor(other, request, importer);
    if (!other || !own) continue;
    const meaning = meaningOf(other, request, own);
    // An exact type would draw another platform's files into a tsconfig that leaves them out.
    return { ...meaning, isLoose: ![...meaning.scripts, ...meaning.modScripts].every(({ path }) => here.has(path)) };
  }
  return meaningOf(project, request);
}

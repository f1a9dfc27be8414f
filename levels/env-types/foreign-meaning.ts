// What an import means in a file that this platform leaves out. A tsconfig that includes every level still checks it.
import type { Request } from '../notation/specifier';
import type { Project } from '../project/project';
import { meaningOf, scriptFor, type Meaning } from './meaning';

/** Opens the project for another platform, if there is such a one. */
export type OpenPlatform = (platform: string) => Project | undefined;

function platformsWith(project: Project, block: string, open: OpenPlatform): Project[] {
  // A platform may consist of files such as `Button@touch.tsx` alone.
  const layers = project.foreignFilesOfBlock(block).map(({ layer }) => layer);
  return [...new Set([...project.config.platforms, ...layers])].flatMap((platform) => open(platform) ?? []);
}

/** An entity that this platform lacks keeps its error, and has the names that any other platform exports. */
export function withForeignExports(project: Project, request: Request, here: Meaning, open: OpenPlatform): Meaning {
  const others = platformsWith(project, request.owner.block, open);
  return { ...here, exporters: others.flatMap((other) => meaningOf(other, request).exporters) };
}

/** What `below` means on the first platform that has the importer, or else this platform's error. */
export function foreignBelow(project: Project, request: Request, importer: string, open: OpenPlatform): Meaning {
  const { block } = request.owner;
  const here = new Set(project.filesOfBlock(block).map(({ path }) => path));

  for (const other of platformsWith(project, block, open)) {
    const own = scriptFor(other, request, importer);
    if (!own) continue;
    const meaning = meaningOf(other, request, own);
    // An exact type would draw another platform's files into a tsconfig that leaves them out.
    return { ...meaning, isLoose: ![...meaning.scripts, ...meaning.modScripts].every(({ path }) => here.has(path)) };
  }
  return meaningOf(project, request);
}

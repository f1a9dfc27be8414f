import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { configVersion } from '../config/version';
import { notationOf } from '../notation/entity';
import { generatorOf } from '../plan/user-generators';
import { loadedFilesOf } from '../plan/keysets';
import { Dependencies, pathsIn } from '../project/level-index';
import { packageVersion } from '../files/package-version';
import type { Project } from '../project/project';
import { declareWithoutExport, ownRequestsOf } from '../plan/script-facts';

/**
 * Text that changes whenever any import may come to mean other files, for caches that hold expanded imports. Of a
 * script's text it takes only what a plan reads, so an ordinary edit leaves it as it was.
 */
export function cacheKeyOf(project: Project): string {
  const hash = createHash('sha256');
  const add = (...facts: unknown[]): unknown => hash.update(JSON.stringify(facts));
  // Other platforms' levels bear on messages only, and never on the code.
  add(packageVersion(), configVersion({ ...project.config, otherLevels: [] }));

  // A generator may read its files, so their text counts.
  const { techMap, generators } = project.config;
  const generated = [...Object.keys(techMap), ...generators.keys()].filter((tech) => generatorOf(project, tech));
  const isGenerated = (extension: string): boolean =>
    generated.some((tech) => project.extensionsOf(tech).includes(extension));

  const unused = new Dependencies();
  for (const block of [...project.blockNames()].sort()) {
    const files = project.filesOfBlock(block);
    const scripts = files.filter((file) => project.isScript(file));
    for (const file of files.flatMap((each) => loadedFilesOf(project, each))) add(file.path, project.realPathOf(file));
    for (const path of files.filter(({ extension }) => isGenerated(extension)).flatMap(pathsIn)) {
      hash.update(path).update(readFileSync(path));
    }
    for (const script of scripts) add(ownRequestsOf(project, script, unused));
    for (const owner of new Set(scripts.flatMap(({ entity }) => (entity.mod ? [] : notationOf(entity))))) {
      add(
        declareWithoutExport(
          project,
          scripts.filter(({ entity }) => notationOf(entity) === owner),
          unused,
        ),
      );
    }
  }
  return `bem-strata-${hash.digest('hex').slice(0, 32)}`;
}

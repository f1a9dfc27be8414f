import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { configVersion } from '../config/version';
import { notationOf } from '../notation/entity';
import { formatRequest } from '../notation/specifier';
import { exportersOf } from '../plan/exporters';
import { stylesImportedBy } from '../plan/path-styles';
import { asPlain } from '../plan/plain-modules';
import { generatorOf } from '../plan/user-generators';
import { loadedFilesOf } from '../plan/keysets';
import { Dependencies, pathsIn, type LevelFile } from '../project/level-index';
import { packageVersion } from '../files/package-version';
import type { Project } from '../project/project';
import { declareWithoutExport, ownRequestsOf } from '../plan/script-facts';

/** What a plan reads in the text of an entity's scripts, besides their imports. */
function factsOf(project: Project, scripts: readonly LevelFile[]): unknown[] {
  const unused = new Dependencies();
  const plain = asPlain(project, scripts, unused);
  return [
    declareWithoutExport(project, scripts, unused),
    plain && [plain.defaultFrom?.path],
    exportersOf(project, scripts, unused).map(({ file, names, isOpen }) => [file.path, names, isOpen]),
  ];
}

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
    const styles = files.filter((file) => !scripts.includes(file));
    for (const script of scripts) {
      add(ownRequestsOf(project, script, unused).map((each) => [formatRequest(each), each.isBare]));
      add(stylesImportedBy(project, script, styles).map(({ path }) => path));
    }
    for (const entity of new Set(scripts.map((script) => notationOf(script.entity)))) {
      const own = scripts.filter((script) => notationOf(script.entity) === entity);
      // `below` may ask for any lower part of the scripts.
      own.forEach((_, index) => add(factsOf(project, own.slice(0, index + 1))));
    }
  }
  return `bem-strata-${hash.digest('hex').slice(0, 32)}`;
}

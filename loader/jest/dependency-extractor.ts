// Tells `--watch`, `--onlyChanged` and `--findRelatedTests` which level files a script may load. Jest gives an extractor
// no config, so this names the files of the whole block on every platform, as found from the current folder.
import { createHash } from 'node:crypto';
import { BemError, isBemSpecifier, isFault, pathsIn, realPath, tryToOpenProject, type Project } from '../../levels';

function open(): Project | undefined {
  const project = tryToOpenProject({}, { cwd: process.cwd() });
  // The test that makes a BEM import reports a broken config.
  return project instanceof BemError ? undefined : project;
}

/** Jest knows no folders, so one of keysets stands for its files. */
const pathsOf = (project: Project, block: string): string[] =>
  [...project.filesOfBlock(block), ...project.foreignFilesOfBlock(block)].flatMap(pathsIn).map(realPath);

export function extract(code: string, path: string, extractUsual: (code: string) => Set<string>): Set<string> {
  const usual = [...extractUsual(code)];
  const project = usual.some(isBemSpecifier) ? open() : undefined;
  return new Set(
    usual.flatMap((specifier) => {
      const request = isBemSpecifier(specifier) && project?.parse(specifier, path);
      return project && request && !isFault(request) ? pathsOf(project, request.owner.block) : specifier;
    }),
  );
}

/** A new level file is a new dependency of scripts that have not changed. */
export function getCacheKey(): string {
  const project = open();
  const paths = project && [...project.flatFiles().keys()].sort().map((block) => pathsOf(project, block));
  return createHash('sha256')
    .update(JSON.stringify(paths ?? []))
    .digest('hex');
}

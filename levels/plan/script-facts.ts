// The little that a plan needs to know about the inside of a level's script.
import { callsPackageDecl, hasDefaultExport } from '../scripts/find-decl';
import { haveSameOwner, type Entity } from '../notation/entity';
import { findImports, parseScript, type FoundImport } from '../scripts/find-imports';
import type { Dependencies, LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import { isFault, parseSpecifier, type Request } from '../notation/specifier';

const DEFAULT_EXPORTS = ['export default', 'module.exports', 'exports.default'];

function read(project: Project, { path }: LevelFile, dependencies: Dependencies): string {
  dependencies.files.add(path);
  return project.readScript(path);
}

export interface OwnRequest extends Request {
  readonly isBare: boolean;
  readonly found: FoundImport;
}

/** What a script imports of its own block or element, `import()` aside. */
export function ownRequestsOf(project: Project, script: LevelFile, dependencies: Dependencies): OwnRequest[] {
  const { block, elem } = script.entity;
  const source = read(project, script, dependencies);
  // Most scripts import other entities only, and this spares them the parser.
  const mentions = (token: string): boolean =>
    source
      .split(token)
      .slice(1)
      .some((after) => /^[\s'"`]/.test(after));
  if (!/['"`][mt]:/.test(source) && !mentions(`b:${block}`) && !(elem && mentions(`e:${elem}`))) return [];

  return findImports(source, script.path).flatMap((found) => {
    const { specifier, kind, isBare } = found;
    const request = parseSpecifier(specifier, (): Entity => script.entity);
    return kind !== 'dynamic' && !isFault(request) && haveSameOwner(request.owner, script.entity)
      ? { ...request, isBare, found }
      : [];
  });
}

/** A quick test that spares declarations the parser. A script that passes it is never taken for a plain one. */
export const mentionsDecl = (project: Project, script: LevelFile, dependencies: Dependencies): boolean =>
  /\bdecl(Mod)?[(<]/.test(read(project, script, dependencies));

/** A quick test for the usual form of a declaration's script. */
export const plainlyDeclares = (project: Project, script: LevelFile, dependencies: Dependencies): boolean =>
  /^\s*export default decl(Mod)?[(<]/m.test(read(project, script, dependencies));

/** A quick test that spares the parser to scripts with a default export and types only. */
export const mayHaveNamedExports = (project: Project, script: LevelFile, dependencies: Dependencies): boolean =>
  /\bexport(?!\s+(default|type|interface)\b)/.test(read(project, script, dependencies));

/** A quick test that spares most scripts the parser. It says no to words that a comment may hold. */
function plainlyExportsDefault(source: string): boolean {
  return DEFAULT_EXPORTS.some((text) => {
    const at = source.lastIndexOf(text);
    const last = (mark: string): number => source.lastIndexOf(mark, at);
    return at >= 0 && last('//') <= last('\n') && last('/*') <= last('*/');
  });
}

/** Whether the scripts call the package's `decl`, and none exports the result. */
export function declareWithoutExport(
  project: Project,
  scripts: readonly LevelFile[],
  dependencies: Dependencies,
): boolean {
  if (scripts.some((script) => plainlyExportsDefault(read(project, script, dependencies)))) return false;
  const sources = scripts.map((script) => ({ path: script.path, source: read(project, script, dependencies) }));
  if (!sources.some(({ source }) => source.includes('decl'))) return false;

  const programs = sources.flatMap(({ path, source }) => parseScript(source, path) ?? []);
  return programs.some(callsPackageDecl) && !programs.some(hasDefaultExport);
}

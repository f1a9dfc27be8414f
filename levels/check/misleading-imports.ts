// Imports that resolve, but do not give what the levels make of a block.
import { basename, dirname } from 'node:path';
import type { Problem } from '../error';
import { findPackage } from '../files/package-name';
import { notationOf } from '../notation/entity';
import type { Fault } from '../notation/specifier';
import { readExporter } from '../plan/exporters';
import type { Plan } from '../plan/import-plan';
import { Dependencies, type LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import { parseScript, sourceOf, textOf, walk, type FoundImport } from '../scripts/find-imports';
import { usesOfImport } from '../scripts/import-uses';
import { isRelative } from '../scripts/resolve-script';
import { leadsTo } from '../strays/path-imports';

/** A default import of plain modules that have only named exports gives `undefined`. */
export function missingDefault(project: Project, plan: Plan, importer: string, found: FoundImport): Fault[] {
  if (!plan.plain || plan.plain.defaultFrom || plan.isSelf || plan.scripts.length === 0) return [];
  const program = parseScript(project.readScript(importer), importer);
  if (!program || usesOfImport(program, found, 'default').length === 0) return [];
  const names = plan.scripts.flatMap((script) => readExporter(project, script, new Dependencies()).names);
  const name = names.find((each) => each === plan.owner.block) ?? names[0] ?? '…';
  return [
    {
      cause: `"${found.specifier}" has no default export, so the import is undefined.`,
      fix: `Import it by name: import { ${name} } from '${found.specifier}'.`,
    },
  ];
}

interface Redefined {
  readonly script: LevelFile;
  readonly by: LevelFile;
}

/** The scripts of blocks and elements that have a file above them on this platform. */
function redefinedScripts(project: Project): Redefined[] {
  const isLoaded = ({ extension }: LevelFile): boolean =>
    project.config.techs.some((tech) => project.extensionsOf(tech).includes(extension));
  return [...project.blockNames()]
    .flatMap((block) => project.filesOfBlock(block))
    .filter((file) => project.isScript(file) && !file.entity.mod)
    .flatMap((script) => {
      const files = project.filesOfEntity(script.entity).filter(isLoaded);
      const above = files.slice(files.findIndex(({ path }) => path === script.path) + 1);
      const by = above.find((file) => file.level !== script.level || project.isScript(file));
      return by ? { script, by } : [];
    });
}

/** `react-bootstrap/Button` reads like an alias of a level. */
const isInPackage = (request: string, importer: string): boolean =>
  !isRelative(request) && findPackage(request.split('/')[0] ?? '', dirname(importer)) !== undefined;

/** An editor that moves a file onto a level rewrites its imports to the new path, which no upper level reaches. */
export function importsPastLevels(project: Project, importers: readonly string[]): Problem[] {
  const redefined = redefinedScripts(project);
  return importers.flatMap((importer) => {
    const text = project.readScript(importer);
    // A block's own files are loaded through the levels already.
    const isOfBlock = ({ entity }: LevelFile): boolean =>
      project.filesOfBlock(entity.block).some(({ path }) => path === importer);
    const named = redefined.filter(
      ({ script }) => text.includes(`/${basename(script.path).split('.')[0]}`) && !isOfBlock(script),
    );
    const program = named.length > 0 && parseScript(text, importer);
    if (!program) return [];
    const notes: Problem[] = [];
    walk(program, (node) => {
      const [source] = sourceOf(node) ?? [];
      const request = textOf(source);
      const passed = request && named.find(({ script }) => leadsTo(request, importer, script.path));
      if (!passed || isInPackage(request, importer)) return;
      const { line = 1, column = 0 } = source?.loc?.start ?? {};
      notes.unshift({
        place: project.shown(importer),
        line,
        column: column + 1,
        cause: `"${request}" is a path, so it does not load ${project.shown(passed.by.path)}.`,
        fix: `Import "${notationOf(passed.script.entity)}" to get the files of all levels.`,
      });
    });
    return notes;
  });
}

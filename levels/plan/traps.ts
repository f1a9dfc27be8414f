// Stacks of plain modules and declarations that build, but not into what their author meant.
import { notationOf, ownerOf } from '../notation/entity';
import type { Fault } from '../notation/specifier';
import { Dependencies, type LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import { parseScript } from '../scripts/find-imports';
import { usesOfImport } from '../scripts/import-uses';
import { ownScript } from './own-import';
import { asPlain } from './plain-modules';
import { defaultKindOf, seemsComponent, topDefault } from './script-exports';
import { mentionsDecl, ownRequestsOf, plainlyDeclares, type OwnRequest } from './script-facts';

/** The scripts of one block or element, weakest first. */
interface Stack {
  readonly project: Project;
  readonly scripts: readonly LevelFile[];
  readonly dependencies: Dependencies;
}

const kindOf = ({ project, dependencies }: Stack, { path }: LevelFile): string =>
  defaultKindOf(project, path, dependencies);

const under = ({ scripts }: Stack, script: LevelFile): LevelFile[] => scripts.slice(0, scripts.indexOf(script));

function usesOf(project: Project, { path }: LevelFile, { found }: OwnRequest, wanted: 'default' | 'all'): string[] {
  const program = parseScript(project.readScript(path), path);
  return program ? usesOfImport(program, found, wanted) : [];
}

/** The topmost of these scripts that gives a plain component: as its default export, or by the entity's name. */
function plainComponentIn({ project, dependencies }: Stack, scripts: readonly LevelFile[]): LevelFile | undefined {
  const seems = ({ path }: LevelFile, name: string): boolean => seemsComponent(project, path, name, dependencies);
  const top = topDefault(project, scripts, dependencies);
  if (!top) return scripts.findLast((each) => seems(each, each.entity.block + (each.entity.elem ?? '')));
  return top.kind === 'component' || seems(top.script, 'default') ? top.script : undefined;
}

function declOverPlain(stack: Stack, script: LevelFile): Fault | undefined {
  const { project, dependencies } = stack;
  const lower = under(stack, script);
  const hidden = plainComponentIn(stack, lower);
  if (!hidden) return undefined;

  const name = notationOf(script.entity);
  const [here, there] = [project.shown(script.path), project.shown(hidden.path)];
  const at = { place: here };
  if (ownRequestsOf(project, script, dependencies).some(({ below, isBare }) => below && isBare)) return undefined;
  if (lower.some((each) => kindOf(stack, each) === 'declaration')) {
    const cause = `The decl in ${here} stacks on the declarations under the plain component in ${there}, which is then never rendered.`;
    return {
      at,
      cause,
      fix: `Write this file as a plain component around "${name} below", or make that one the wrapper of a decl.`,
    };
  }
  const isNamed = kindOf(stack, hidden) === 'none';
  if (takesBelow(project, script, dependencies, isNamed ? 'all' : 'default')) return undefined;
  const taken = isNamed ? `{ ${script.entity.block}${script.entity.elem ?? ''} as Below }` : 'Below';
  return {
    at,
    cause: `The decl in ${here} lies above the plain component in ${there}. It starts from an empty <div>, and that component is never rendered.`,
    fix:
      `To build on it, write "import ${taken} from '${name} below'", the field "tag: () => Below" and the wrapper "forward". ` +
      `To replace it, say so with "import '${name} below'".`,
  };
}

function selfInPlaceOfBelow(stack: Stack, script: LevelFile): Fault | undefined {
  const { project, dependencies } = stack;
  const requests = ownRequestsOf(project, script, dependencies);
  const lower = under(stack, script).at(-1);
  if (!lower || requests.some(({ below }) => below)) return undefined;
  // One for each item of a list is how a tree renders its branches.
  const own = requests.find(
    (request) => !request.isBare && usesOf(project, script, request, 'all').includes('elsewhere'),
  );
  if (!own) return undefined;

  const name = notationOf(script.entity);
  const { specifier, line, column } = own.found;
  const verb = kindOf(stack, script) === 'component' ? 'renders' : 'builds on';
  return {
    at: { place: project.shown(script.path), line, column },
    cause: `"${specifier}" gives the topmost script, so ${project.shown(script.path)} ${verb} itself, and never ${project.shown(lower.path)}.`,
    fix: `Import "${name} below" to build on that file. If the recursion is meant, add "import '${name} below'".`,
  };
}

/** The warnings about the scripts of one block or element. Each has its script as its place. */
export function findTraps(project: Project, scripts: readonly LevelFile[], dependencies: Dependencies): Fault[] {
  // This spares an entity that is declared on all its levels the parser.
  if (scripts.length < 2 || scripts.every((script) => plainlyDeclares(project, script, dependencies))) return [];
  const stack = { project, scripts, dependencies };
  return scripts.slice(1).flatMap((script) => {
    const kind = kindOf(stack, script);
    if (kind === 'declaration') return declOverPlain(stack, script) ?? [];
    const mayDeclare = kind === 'unknown' && mentionsDecl(project, script, dependencies);
    return (!mayDeclare && selfInPlaceOfBelow(stack, script)) || [];
  });
}

/** A `declMod` adds to a declared component, and a plain one never renders that. */
export function modsOverPlain(
  project: Project,
  scripts: readonly LevelFile[],
  modScripts: readonly LevelFile[],
  dependencies: Dependencies,
): Fault[] {
  if (modScripts.length === 0 || !asPlain(project, scripts, dependencies)) return [];
  const top = topDefault(project, scripts, dependencies);
  if (top?.kind !== 'component') return [];
  return modScripts
    .filter(({ path }) => defaultKindOf(project, path, dependencies) === 'declaration')
    .map(({ path, entity }) => ({
      at: { place: project.shown(path) },
      cause: `The modifier in ${project.shown(path)} has no effect, because ${project.shown(top.script.path)} is a plain component.`,
      fix: `Add a decl with "tag: () => Below" from "${notationOf(ownerOf(entity))} below" on a level above it, or handle the prop there.`,
    }));
}

/** The warnings whose place is this file, for a host that looks at one file and not at an import. */
export function trapsIn(project: Project, file: string): Fault[] {
  const entity = project.entityOfFile(file);
  const owner = entity && ownerOf(entity);
  const own = owner && ownScript(project, { owner, mods: [] }, file);
  if (!own) return [];
  const unused = new Dependencies();
  const scripts = project.filesOf(owner, project.extensionsOf('js'), unused);
  const all = own.entity.mod ? modsOverPlain(project, scripts, [own], unused) : findTraps(project, scripts, unused);
  return all.filter(({ at }) => at?.place === project.shown(own.path));
}

/** Whether a script uses the default export of what lies below as a value, or with `all`, any export. */
export function takesBelow(
  project: Project,
  script: LevelFile,
  dependencies: Dependencies,
  wanted: 'default' | 'all' = 'default',
): boolean {
  return ownRequestsOf(project, script, dependencies).some(
    (request) => request.below && usesOf(project, script, request, wanted).length > 0,
  );
}

/** All declarations of an entity make one component. So one that rendered what lies below would render itself. */
export function loopThroughBelow(
  project: Project,
  script: LevelFile,
  lower: readonly LevelFile[],
  dependencies: Dependencies,
): Fault | undefined {
  const declares = ({ path }: LevelFile): boolean => defaultKindOf(project, path, dependencies) === 'declaration';
  const declared = declares(script) && lower.findLast(declares);
  if (!declared || !takesBelow(project, script, dependencies)) return undefined;
  return {
    cause: `This decl stacks on the one in ${project.shown(declared.path)}, so the component below is its own, and would render itself for ever.`,
    fix: 'Call this.__base() to reach the layer below. For its types, write "import type".',
  };
}

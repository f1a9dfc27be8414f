// What an import means in a server component. Declarations run on the client only, and all else stays on the server.
import type { Program } from '@babel/types';
import { formatRequest, type Fault, type Request } from '../notation/specifier';
import type { LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import { parseScript } from '../scripts/find-imports';
import { exportsAsyncDefault, saysUseClient } from '../scripts/find-server-traits';
import { readExporter } from './exporters';
import type { Plan } from './import-plan';
import { defaultKindOf, parsedScript, topDefault } from './script-exports';
import { mentionsDecl } from './script-facts';
import { takesBelow } from './traps';

export type ServerSide =
  /** It declares nothing, and loads as anywhere else. */
  | { readonly kind: 'server' }
  /** It takes nothing, so no client component of it is rendered, and only these files can count. */
  | { readonly kind: 'styles'; readonly files: readonly LevelFile[] }
  /** Plain scripts from `lowest` up to `top` lie above `declared`, which they reach through `below`. */
  | {
      readonly kind: 'above';
      readonly top: LevelFile;
      readonly lowest: LevelFile;
      readonly declared: readonly LevelFile[];
    }
  /** Its exports are references to the client. Those in `data` are no components, and the server cannot read them. */
  | { readonly kind: 'client'; readonly names: readonly string[]; readonly data: readonly string[] }
  | { readonly kind: 'faulty'; readonly fault: Fault };

function has(project: Project, { path }: LevelFile, trait: (program: Program) => boolean): boolean {
  const program = parseScript(project.readScript(path), path);
  return program?.type === 'Program' && trait(program);
}

function declares(project: Project, script: LevelFile, { dependencies }: Plan): boolean {
  const kind = defaultKindOf(project, script.path, dependencies);
  if (kind === 'declaration' || parsedScript(project, script.path, dependencies).callsDecl) return true;
  // A helper of the user's may make the declaration, and then only the directive tells.
  return kind === 'unknown' && (mentionsDecl(project, script, dependencies) || has(project, script, saysUseClient));
}

function bareModifiers(request: Request): Fault {
  const specifier = formatRequest(request);
  return {
    cause: `A server component imports "${specifier}" and takes nothing from it, so its modifiers never reach the browser.`,
    fix: `Render what it gives: import ${request.owner.elem ?? request.owner.block} from '${specifier}'. For the styles alone, add " t:css".`,
  };
}

function asyncOnClient(project: Project, request: Request, { scripts, dependencies }: Plan): Fault | undefined {
  const isRendered = (index: number): boolean =>
    scripts.slice(index + 1).every((upper) => takesBelow(project, upper, dependencies));
  const script = scripts.find((each, index) => isRendered(index) && has(project, each, exportsAsyncDefault));
  return (
    script && {
      cause: `"${formatRequest(request)}" has to be a client component for its declarations, but ${project.shown(script.path)} is async, which only a server component can be.`,
      fix: 'Move the async part into a block of its own that renders this one.',
    }
  );
}

function clientExports(project: Project, { exporters, dependencies }: Plan): ServerSide {
  const isData = new Map<string, boolean>();
  for (const { file } of exporters.filter((each) => project.isScript(each.file))) {
    const { values } = parsedScript(project, file.path, dependencies);
    for (const name of readExporter(project, file, dependencies).names) isData.set(name, values?.get(name) === 'data');
  }
  const names = [...isData.keys()];
  return { kind: 'client', names, data: names.filter((name) => isData.get(name)) };
}

/** `plan` builds on no other import, so that it has all the files. */
export function serverSideOf(project: Project, request: Request, plan: Plan, isBare: boolean): ServerSide {
  const { files, scripts, modScripts, classOnly, emptyDecl, dependencies } = plan;
  const declaring = files.filter((file) => project.isScript(file) && declares(project, file, plan));
  if (declaring.length === 0 && !emptyDecl) return { kind: 'server' };

  if (isBare) {
    const losesModifiers = declaring.length > 0 && request.mods.length > 0 && !project.config.wholeBlocks;
    if (losesModifiers) return { kind: 'faulty', fault: bareModifiers(request) };
    return { kind: 'styles', files: files.filter((file) => !project.isScript(file)) };
  }

  const declared = scripts.slice(0, scripts.findLastIndex((script) => declaring.includes(script)) + 1);
  const [lowest] = scripts.slice(declared.length);
  const top = topDefault(project, scripts.slice(declared.length), dependencies)?.script;
  // Modifiers have to load in the browser, and they build on the whole entity there.
  const hasModifiers = modScripts.length > 0 || classOnly.length > 0;
  if (top && lowest && !hasModifiers && !plan.generated) return { kind: 'above', top, lowest, declared };

  const fault = asyncOnClient(project, request, plan);
  return fault ? { kind: 'faulty', fault } : clientExports(project, plan);
}

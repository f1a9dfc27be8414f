// In development, a framework finds the styles for the server's HTML by walking the server's module graph. React Router
// and others look each import up by its URL, and go breadth first.
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };
import { BemError, findImports, formatRequest, haveSameOwner, isFault, planImport, quote } from '../../levels';
import type { Project, Request } from '../../levels';
import { FILE, isStylesheet, queryOf } from '../shared/virtual-ids';
import type { VirtualModules } from '../shared/virtual-modules';
import { isVitest } from './vitest';

/** What Vite puts in place of `\0` when it writes an id into an import. Its module graph does not undo that. */
const WRAPPED = '/@id/__x00__';

/** A stylesheet's path, or a BEM import of a script. */
type Step = string | Request;

/** Many imports lead through the same blocks. A project is opened anew after any change on disk. */
const knownSteps = new WeakMap<Project, Map<string, Step[]>>();

/** What an import loads itself, in order. */
function readSteps(project: Project, request: Request): Step[] {
  const { files, error, generated } = planImport(project, request);
  if (error || generated) return [];
  return files.flatMap((file): Step[] => {
    const { path } = file;
    if (!project.isScript(file)) return isStylesheet(path) ? [path] : [];
    return findImports(project.readScript(path), path).flatMap(({ specifier, kind }) => {
      const imported = project.parse(specifier, path);
      // A script's import of its own entity brings none of the files above it.
      return kind === 'dynamic' || isFault(imported) || haveSameOwner(imported.owner, file.entity) ? [] : imported;
    });
  });
}

/** The stylesheets of an import and of all the blocks that its scripts import, as the browser will order them. */
function stylesOf(project: Project, start: Request): string[] {
  const known = knownSteps.get(project) ?? new Map<string, Step[]>();
  knownSteps.set(project, known);
  const visited = new Set<string>();
  const styles = new Set<string>();

  function visit(request: Request): void {
    const key = formatRequest(request);
    if (visited.has(key)) return;
    visited.add(key);
    const steps = known.get(key) ?? readSteps(project, request);
    known.set(key, steps);
    for (const step of steps) {
      if (typeof step === 'string') styles.add(step);
      else visit(step);
    }
  }
  visit(start);
  return [...styles];
}

export function serverStyles(getModules: () => VirtualModules): Plugin {
  return {
    name: 'bem-strata:server-styles',
    apply: 'serve',
    enforce: 'pre',
    applyToEnvironment: (environment) =>
      environment.config.consumer === 'server' && !isVitest(environment.getTopLevelConfig()),
    resolveId(source) {
      const id = source.startsWith(WRAPPED) && `\0${source.slice(WRAPPED.length)}`;
      return id && queryOf(id) ? id : null;
    },
    async transform(code, id) {
      const { environment } = this;
      const query = id.startsWith('\0') && queryOf(id);
      if (!query || environment.mode !== 'dev') return null;
      await environment.moduleGraph.ensureEntryFromUrl(WRAPPED + id.slice(1));

      const { project } = getModules();
      if (project instanceof BemError || query.from) return null;
      const request = project.parse(query.specifier, undefined);
      if (isFault(request)) return null;
      // A stylesheet does nothing on a server, so this changes only the order in which the walk finds them.
      const imports = stylesOf(project, request).map((path) => `import ${quote(FILE + path)};`);
      return { code: imports.join('') + code, map: { mappings: '' } };
    },
  };
}

// The server's side of hot updates. The page's side is core/hot/vite.ts.
import MagicString from 'magic-string';
import type { DevEnvironment, Environment, EnvironmentModuleNode, Plugin } from 'vite' with {
  'resolution-mode': 'import',
};
import { quote, type ModuleHost, type ModuleQuery } from '../../levels';
import { isRuntime, isScript, MODULE, nameOf, queryOf, runtimeRequest } from '../shared/virtual-ids';
import type { VirtualModules } from '../shared/virtual-modules';

const HOT = 'virtual:bem-strata/hot';
const HOT_ID = `\0${HOT}`;

const isHot = ({ config }: Pick<Environment, 'config'>): boolean =>
  config.command === 'serve' && config.consumer === 'client' && config.server.hmr !== false && !config.isProduction;

/** What a generated module needs for hot updates, if the environment has them. */
export function hotFor(
  environment: Environment,
  id: string,
  query: ModuleQuery,
): { specifiers: ModuleHost['hot']; footer: string } | undefined {
  if (!isHot(environment)) return undefined;
  return {
    specifiers: { specifier: HOT, handle: `{ id: ${quote(id)}, namespace: own, hot: import.meta.hot }` },
    // Vite finds the modules that accept updates by this call in their text.
    footer: `import * as own from ${quote(MODULE + nameOf(query))};\nimport.meta.hot.accept();\n`,
  };
}

function withImports(nodes: readonly EnvironmentModuleNode[]): Set<EnvironmentModuleNode> {
  const reached = new Set(nodes);
  for (const node of reached) node.importedModules.forEach((imported) => reached.add(imported));
  return reached;
}

/** Vite prunes only what an edited file imported itself, and level files are a step further. */
function unusedModules({ moduleGraph }: DevEnvironment): EnvironmentModuleNode[] {
  const all = [...moduleGraph.idToModuleMap.values()];
  // A generated module imports itself, to know its own exports.
  const isDropped = (node: EnvironmentModuleNode): boolean =>
    Boolean(queryOf(node.id ?? undefined)) && [...node.importers].every((importer) => importer === node);
  const below = withImports(all.filter(isDropped));
  const used = withImports(all.filter((node) => !below.has(node)));
  return [...below].filter((node) => !used.has(node));
}

function answerUpdates(environment: DevEnvironment, tracked: ReadonlySet<string>): void {
  const { hot, moduleGraph } = environment;
  hot.on('bem-strata:updated', (data: unknown, client) => {
    const { update, retry } = Object(data);
    const unused = unusedModules(environment).filter(({ id }) => id && (tracked.has(id) || queryOf(id)));
    // With a new timestamp, a module runs again when it is imported again.
    for (const node of unused) moduleGraph.invalidateModule(node, new Set(), Date.now(), true);
    const ids = unused.map(({ id }) => id);
    if (ids.length > 0) client.send('bem-strata:unused', { update, ids });

    for (const id of Array.isArray(retry) ? retry : []) {
      const node = moduleGraph.getModuleById(String(id));
      if (node && !unused.includes(node)) void environment.reloadModule(node);
    }
  });
}

/** Tells the page where the top-level code of each script that may declare layers starts and ends. */
export function hotUpdates(getModules: () => VirtualModules): Plugin {
  const tracked = new Set<string>();

  function mayDeclare(code: string, id: string): boolean {
    const modules = getModules();
    if (id.startsWith('\0') || id.includes('/node_modules/') || isRuntime(id) || !isScript(id)) return false;
    return modules.isOfLevels(id) || [modules.packageName, 'decl(', 'declMod('].some((text) => code.includes(text));
  }

  return {
    name: 'bem-strata:hot',
    enforce: 'post',
    applyToEnvironment: isHot,
    configureServer({ environments }) {
      for (const environment of Object.values(environments))
        if (isHot(environment)) answerUpdates(environment, tracked);
    },
    resolveId: (source) => (source === HOT ? HOT_ID : null),
    load(id) {
      if (id !== HOT_ID) return null;
      const page = quote(runtimeRequest('core/hot/vite.js'));
      return `import { start } from ${page};\nexport * from ${page};\nstart(import.meta.hot);\n`;
    },
    transform(code, id) {
      if (!mayDeclare(code, id)) return null;
      tracked.add(id);
      const text = new MagicString(code);
      const head = `import { enterFile as __bem_enter } from ${quote(HOT)}; const __bem_leave = __bem_enter(${quote(id)});`;
      text.appendLeft(code.startsWith('#!') ? code.indexOf('\n') + 1 : 0, head).append('\n;__bem_leave();\n');
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
    },
  };
}

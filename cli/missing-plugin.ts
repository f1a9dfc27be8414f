// A bundler without our plugin can only say that it does not know "b:Button". This finds the config that lacks it.
import { isBuiltin } from 'node:module';
import { join, parse, sep } from 'node:path';
import type { Node } from '@babel/types';
import {
  installedFolder,
  isFile,
  listFolder,
  PACKAGE_NAME,
  packageNameFrom,
  parseScript,
  readTextFile,
  sourceOf,
  textOf,
  walk,
  type Problem,
  type Project,
} from '../levels';
import { BUNDLES } from './pages/find-pages';

const BUNDLERS = { vite: 'Vite', webpack: 'webpack', rspack: 'Rspack', rollup: 'Rollup' };
const HOST_ENTRIES = [...Object.keys(BUNDLERS), 'loader', 'esbuild', 'babel'];
const SCRIPT = /\.[cm]?[jt]s$/;

/** What a script imports or requires. A name that cannot be told is `undefined`. */
function requestsOf(program: Node): (string | undefined)[] {
  const requests: (string | undefined)[] = [];
  walk(program, (node) => {
    const [source] = sourceOf(node) ?? [];
    if (source) requests.push(textOf(source));
    // Rspack and webpack-cli load the configs that `extends` names.
    if (node.type === 'ObjectProperty' && Object(node.key).name === 'extends') requests.push(undefined);
  });
  return requests;
}

/** Only Node's own modules, and installed packages that do not depend on ours, are sure not to bring the plugin. */
function mayBringPlugin(request: string | undefined, root: string): boolean {
  if (request && isBuiltin(request)) return false;
  const name = request?.match(/^(?:@[^/]+\/)?\w[^/]*/)?.[0];
  const folder = name && installedFolder(name, root);
  if (!folder || !folder.includes(`${sep}node_modules${sep}`)) return true;
  const manifest = join(folder, 'package.json');
  return !isFile(manifest) || readTextFile(manifest).includes(PACKAGE_NAME);
}

/** A warning for each bundler config in the root, if nothing there can be building BEM imports. In doubt, none. */
export function missingPlugins({ config: { root } }: Project): Problem[] {
  const { files, techFolders } = listFolder(root);
  const name = packageNameFrom(root, root) ?? PACKAGE_NAME;
  const namesHost = (file: string): boolean => {
    const text = readTextFile(join(root, file));
    return HOST_ENTRIES.some((entry) => text.includes(`${name}/${entry}`));
  };
  const settings = files.filter((file) => SCRIPT.test(file) || /^(\.babelrc|babel\.config|package\.json)/.test(file));
  if (techFolders.some((folder) => folder.endsWith(BUNDLES)) || settings.some(namesHost)) return [];

  return Object.entries(BUNDLERS).flatMap(([entry, title]) => {
    const file = files.find((each) => SCRIPT.test(each) && parse(each).name === `${entry}.config`);
    const program = file && parseScript(readTextFile(join(root, file)), file);
    if (!program || requestsOf(program).some((request) => mayBringPlugin(request, root))) return [];
    const isModule = program.type === 'Program' && program.sourceType === 'module';
    const line = isModule ? `import bem from '${name}/${entry}';` : `const bem = require('${name}/${entry}');`;
    return {
      place: file,
      cause: `It does not load the plugin, so ${title} cannot resolve BEM imports.`,
      fix: `Add "${line}", and put "bem({ platform: '…' })" first in "plugins".`,
    };
  });
}

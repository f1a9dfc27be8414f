// A new project: its settings, and how they meet what the folder already has.
import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  asData,
  BemError,
  field,
  isFile,
  isFolder,
  PACKAGE_NAME,
  quoted,
  readDataFile,
  readTextFile,
  type Data,
} from '../../levels';
import { installSource } from './install-source';
import { STARTER_BLOCKS } from './starter-blocks';

/** The file of types of each platform. */
export const TYPE_FILES = { desktop: 'bem-env.d.ts', touch: 'types/touch.d.ts' };

const SETTINGS = {
  '.bemrc': `{
  root: true,
  // Each platform's layers, weakest first. The layer "x" is the folder x.blocks.
  sets: {
    desktop: 'common desktop',
    touch: 'common touch',
  },
  // Every import of a block brings all its modifiers, so a page never depends on what has loaded before it.
  wholeBlocks: true,
  // For commands that work on one platform, such as "bem types", when --platform is not given.
  platform: 'desktop',
}
`,
  'tsconfig.json': `{
  "compilerOptions": {
    "target": "es2022",
    "module": "preserve",
    "jsx": "react-jsx",
    "strict": true,
    "noEmit": true,
    "skipLibCheck": true,
    "paths": {}
  },
  "include": ["${TYPE_FILES.desktop}", "common.blocks", "desktop.blocks", "desktop.bundles"]
}
`,
  'tsconfig.touch.json': `{
  "extends": "./tsconfig.json",
  "include": ["${TYPE_FILES.touch}", "common.blocks", "touch.blocks", "touch.bundles"]
}
`,
};

const SCRIPTS = {
  start: 'bem server',
  build: 'bem make --production',
  types: `bem types --platform desktop && bem types --platform touch --out ${TYPE_FILES.touch}`,
  typecheck: 'npm run types && tsc && tsc -p tsconfig.touch.json',
};
const DEV_DEPENDENCIES = { '@types/react': '^19.0.0', typescript: '^6.0.0', vite: '^8.0.0' };

/** What cloning an empty repository and installing this package leave in a folder. */
const HARMLESS =
  /^(\..*|node_modules|package(-lock)?\.json|(yarn|bun)\.lock|pnpm-.*\.yaml|(readme|licen[sc]e).*|.*\.tgz)$/i;

function checkEmpty(folder: string): void {
  const fail = (cause: string): never => {
    throw new BemError({
      place: folder,
      cause,
      fix: 'Run "bem init" in an empty folder, or name a new one: bem init app.',
    });
  };
  if (!existsSync(folder)) return;
  if (!isFolder(folder)) fail('This is a file, not a folder.');
  const found = readdirSync(folder).filter((name) => !HARMLESS.test(name) || /^\.bem(rc|$)/.test(name));
  if (found.length > 0)
    fail(`The folder is not empty: it has ${quoted(found.slice(0, 3))}${found[3] ? ' and more' : ''}.`);
}

/** Whatever a package.json says already stays. */
function manifestIn(folder: string): string {
  const path = join(folder, 'package.json');
  const at = { place: path, dir: folder, key: '' };
  const name =
    basename(folder)
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'app';
  const own = isFile(path) ? asData(readDataFile(path) ?? {}, at) : { name, private: true, type: 'module' };
  const section = (key: string): Data => field(own, key, at, asData) ?? {};
  const listed = { ...section('dependencies'), ...section('devDependencies') };
  const unlisted = (wanted: Data): Data =>
    Object.fromEntries(Object.entries(wanted).filter(([key]) => !(key in listed)));
  const runtime = { [PACKAGE_NAME]: installSource(folder), react: '^19.0.0', 'react-dom': '^19.0.0' };
  const manifest = {
    ...own,
    scripts: { ...SCRIPTS, ...section('scripts') },
    dependencies: { ...section('dependencies'), ...unlisted(runtime) },
    devDependencies: { ...section('devDependencies'), ...unlisted(DEV_DEPENDENCIES) },
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

function gitignoreIn(folder: string): string {
  const path = join(folder, '.gitignore');
  if (isFile(path) && !isUtf8(readFileSync(path))) {
    throw new BemError({
      place: path,
      cause: 'The file is not in UTF-8, so lines cannot be added to it.',
      fix: 'Save it as UTF-8.',
    });
  }
  const lines = isFile(path) ? readTextFile(path).trimEnd().split('\n') : [];
  return `${[...lines, ...['dist', 'node_modules'].filter((name) => !lines.includes(name))].join('\n')}\n`;
}

/** The texts of a new project in `folder`, by absolute path. */
export function starterFiles(folder: string): Map<string, string> {
  checkEmpty(folder);
  const files = {
    'package.json': manifestIn(folder),
    '.gitignore': gitignoreIn(folder),
    ...SETTINGS,
    ...STARTER_BLOCKS,
  };
  return new Map(Object.entries(files).map(([file, text]) => [join(folder, file), text]));
}

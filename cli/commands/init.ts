import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { PACKAGE_NAME, readDataFile } from '../../levels';
import { starterFiles, TYPE_FILES } from '../create/starter-settings';
import { writeAll } from '../create/write-all';
import { examples, shownPath } from '../terminal';
import { uninterrupted } from '../uninterrupted';
import { types } from './types';

export interface InitOptions {
  /** The folder of the new project, which is made if need be. Default: the current folder. */
  readonly cwd?: string;
}

export interface InitResult {
  readonly root: string;
  /** The absolute paths of the files written. */
  readonly created: readonly string[];
}

/**
 * Writes a typed desktop and touch project with one page into an empty folder. It installs nothing.
 *
 * @example
 * init({ cwd: 'app' }); // { root: '/app', created: ['/app/package.json', …] }
 */
export function init({ cwd = '.' }: InitOptions = {}): InitResult {
  const root = resolve(cwd);
  const files = starterFiles(root);
  const typeFiles = Object.values(TYPE_FILES).map((file) => join(root, file));
  writeAll(files, () => {
    for (const [platform, out] of Object.entries(TYPE_FILES)) types({ cwd: root, platform, out });
  });
  return { root, created: [...files.keys(), ...typeFiles] };
}

function installCommand(root: string): string {
  const { dependencies, devDependencies } = Object(readDataFile(join(root, 'package.json')));
  if (PACKAGE_NAME in { ...dependencies, ...devDependencies }) return 'npm install';
  return `npm install <${PACKAGE_NAME}'s tarball or git URL>  # it is not on npm; "npm pack" in a clone writes the tarball`;
}

function print({ root, created }: InitResult): void {
  const folder = shownPath(root);
  const word = /^[\w./][\w./-]*$/.test(folder) ? folder : `'./${folder.replaceAll("'", "'\\''")}'`;
  const lines = [
    ...created.map((path) => `Created ${shownPath(path)}`),
    '',
    'Next:',
    ...(folder === '.' ? [] : [`  cd ${word}`]),
    `  ${installCommand(root)}`,
    '  npx bem server         # the pages, at http://localhost:8080',
    '  npx bem create Button  # a new block',
    '  npx bem make           # HTML, CSS and JavaScript in dist/',
  ];
  console.log(lines.join('\n'));
}

export function addInit(program: Command): void {
  program
    .command('init')
    .description('start a typed desktop and touch project in an empty folder')
    .argument('[dir]', 'the folder (default: the current one)')
    .addHelpText('after', examples({ 'bem init': 'in the current folder', 'bem init shop': 'in a new folder' }))
    .action(async (cwd?: string) => print(await uninterrupted(() => init({ cwd }))));
}

// What a bundle was last built from, so that `bem make` can skip it.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import {
  digest,
  installedFolder,
  listFolder,
  PACKAGE_FOLDER,
  writeIfChanged,
  type Problem,
  type Project,
} from '../../levels';

export interface Build {
  readonly inputs: readonly string[];
  /** The imported blocks. A new file of any of them may join the bundle. */
  readonly blocks: readonly string[];
  readonly outputs: readonly string[];
  readonly warnings: readonly Problem[];
}

/** The files in the root that Vite and its CSS tools read. */
const TOOL_FILE = /^(package(-lock)?\.json|yarn\.lock|pnpm-lock\.yaml|tsconfig.*\.json|\.?postcss.*|\.env.*)$/;
const VARIABLE = /^(BEM_|VITE_|bem_)/;

const digestOfFile = (path: string): string => (existsSync(path) ? digest(readFileSync(path)) : '');

export class BuildRecord {
  readonly #startedAt = Date.now();

  /** `settings` is all else that the build depends on. */
  constructor(
    private readonly file: string,
    private readonly project: Project,
    private readonly settings: unknown,
  ) {}

  /** The last build, if building again would give the same. */
  fresh(): Build | undefined {
    try {
      const { build, key } = JSON.parse(readFileSync(this.file, 'utf8'));
      return key === this.#keyOf(build) ? build : undefined;
    } catch {
      // A missing or damaged record only costs a build.
      return undefined;
    }
  }

  save(build: Build): void {
    // A file saved during the build may have been read before that.
    if (build.inputs.some((path) => (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > this.#startedAt))
      return;
    writeIfChanged(this.file, JSON.stringify({ build, key: this.#keyOf(build) }));
  }

  #keyOf({ inputs, blocks, outputs }: Build): string {
    const { project, settings } = this;
    const { root, levels, watch, generators } = project.config;
    const tools = listFolder(root).files.flatMap((name) => (TOOL_FILE.test(name) ? join(root, name) : []));
    const packages = [PACKAGE_FOLDER, installedFolder('vite', root) ?? root].map((path) => join(path, 'package.json'));
    const files = [...inputs, ...outputs, ...watch.files, ...tools, ...packages];
    // Outside the levels, a new neighbour may change what `./x` or `import.meta.glob` means.
    const isPlain = (path: string): boolean =>
      !path.split(sep).includes('node_modules') && !levels.some((level) => path.startsWith(level.path + sep));
    const folders = [...new Set(inputs.filter(isPlain).map(dirname))];
    const blockFiles = blocks.flatMap((block) => project.filesOfBlock(block));

    return digest(
      JSON.stringify([
        settings,
        { ...project.config, watch: undefined, generators: [...generators].map(String) },
        Object.entries(process.env)
          .filter(([name]) => VARIABLE.test(name))
          .sort(),
        files.map((path) => [path, digestOfFile(path)]),
        folders.map((path) => listFolder(path).files),
        blockFiles.map(({ path, isFolder }) => [path, isFolder && listFolder(path).files]),
      ]),
    );
  }
}

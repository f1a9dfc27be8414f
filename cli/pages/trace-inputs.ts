import { readFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };
import { isBemSpecifier, isFault, isFile, type Project } from '../../levels';
import type { Vite } from './vite-setup';

export interface Trace {
  readonly inputs: Set<string>;
  readonly blocks: Set<string>;
}

/** A plugin that notes each file that a build reads, and each block that it imports. */
export function traceInputs(vite: Vite, project: Project, { inputs, blocks }: Trace): Plugin {
  const isOnDisk = (path: string): boolean => isAbsolute(path) && isFile(path);
  return {
    name: 'bem-strata:trace',
    enforce: 'pre',
    resolveId(source, importer) {
      const request = isBemSpecifier(source) ? project.parse(source, importer && resolve(importer)) : undefined;
      if (request && !isFault(request)) blocks.add(request.owner.block);
    },
    async generateBundle(_options, bundle) {
      const config = this.environment.getTopLevelConfig();
      const modules = [...this.getModuleIds()].map((id) => id.replace(/\?[^/]*$/, '')).filter(isOnDisk);
      const assets = Object.values(bundle).flatMap((file) => (file.type === 'asset' ? file.originalFileNames : []));
      const found = [...modules, ...assets.map((name) => resolve(config.root, name))];

      // What a stylesheet includes is no module of the build.
      for (const path of modules.filter((each) => vite.isCSSRequest(each) && !inputs.has(resolve(each)))) {
        const code = readFileSync(path, 'utf8');
        if (!['@import', '@use', '@forward', '@require', 'composes'].some((word) => code.includes(word))) continue;
        found.push(...((await vite.preprocessCSS(code, path, config)).deps ?? []));
      }
      for (const path of found.filter(isOnDisk)) inputs.add(resolve(path));
    },
  };
}

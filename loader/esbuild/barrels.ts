// esbuild keeps every import of a file that it uses, unless the imported module is free of side effects, and a generated
// module is not. So a barrel that is free of them reaches each entity through a module that is, and that esbuild may drop.
import type { OnResolveArgs, PluginBuild } from 'esbuild';
import { isBarrel, isFile, quote, readTextFile } from '../../levels';

export const BARREL = 'bem-barrel';

/** Gives a test for whether an importer only passes exports on, in a package whose `sideEffects` lets a bundler skip it. */
export function barrelTest(build: PluginBuild): (args: OnResolveArgs) => Promise<boolean> | boolean {
  const answers = new Map<string, Promise<boolean>>();
  build.onStart(() => answers.clear());

  async function ask({ importer, resolveDir, kind }: OnResolveArgs): Promise<boolean> {
    const { sideEffects } = await build.resolve(importer, { kind, resolveDir });
    return !sideEffects && isFile(importer) && isBarrel(readTextFile(importer), importer);
  }
  return (args) => {
    if (args.namespace !== 'file' || args.kind !== 'import-statement') return false;
    const answer = answers.get(args.importer) ?? ask(args);
    answers.set(args.importer, answer);
    return answer;
  };
}

/** `request` is that of the generated module. */
export const passingOn = (request: string): string =>
  `export * from ${quote(request)};\nexport { default } from ${quote(request)};\n`;

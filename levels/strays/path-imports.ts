// A file that another one imports by its path counts, whatever its name.
import { basename, dirname, extname, resolve, sep } from 'node:path';
import { splitFileName } from '../config/file-layer';
import type { Project } from '../project/project';
import { parseScript, sourceOf, textOf, walk } from '../scripts/find-imports';
import { isRelative, isScript } from '../scripts/resolve-script';

/** Such a file brings no other into the app. */
export const isTestOrStory = (path: string): boolean => /\.(test|spec|stories)\./.test(basename(path));

export function requestsIn(text: string, path: string): string[] {
  const requests: string[] = [];
  const program = parseScript(text, path);
  // A file of types only is imported too.
  if (program)
    walk(program, (node) => void requests.push(textOf('source' in node ? node.source : sourceOf(node)?.[0]) ?? ''));
  return requests;
}

/** The paths that an import of the file may resolve to, before an extension is tried. */
function spellingsOf(path: string): string[] {
  const stem = path.slice(0, path.length - extname(path).length);
  return [
    path,
    stem,
    ...(isScript(path) ? [`${stem}.js`] : []),
    ...(basename(stem) === 'index' ? [dirname(path)] : []),
  ];
}

export function leadsTo(request: string, importer: string, path: string): boolean {
  const [written = ''] = request.split('?');
  if (isRelative(written)) return spellingsOf(path).includes(resolve(dirname(importer), written));
  // The first step of `@/blocks/Card/Card.module.css` is an alias that only the bundler knows.
  const steps = written.split('/').slice(1);
  return steps.length > 0 && spellingsOf(path).some((each) => each.endsWith(sep + steps.join(sep)));
}

/** Whether one of `importers`, which are scripts and stylesheets, names the file by its path or by `t:`. */
export function isImportedByPath(project: Project, path: string, importers: readonly string[]): boolean {
  const { name, extension } = splitFileName(basename(path));
  const words = name === 'index' ? [name, basename(dirname(path)), `'.'`, `"."`] : [name];
  return importers.some((importer) => {
    const text = importer === path ? '' : project.readScript(importer);
    // Each language of styles has its own ways to import, and all have the name before a dot or a quote.
    if (!isScript(importer))
      return ['/', "'", '"'].some((start) => ['.', "'", '"'].some((end) => text.includes(start + name + end)));
    if (text.includes(` t:${extension}`) || text.includes(`'t:${extension}`) || text.includes(`"t:${extension}`))
      return true;
    return (
      words.some((word) => text.includes(word)) &&
      requestsIn(text, importer).some((request) => leadsTo(request, importer, path))
    );
  });
}

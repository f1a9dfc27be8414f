// Runs a server bundle in a thread of its own, which takes the bundle's modules and timers with it when it ends.
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import { renderPage, type Rendered, type ServerEntry } from './render-html';

export interface RenderJob {
  readonly file: string;
  readonly names: readonly string[];
}

export type RenderAnswer =
  { readonly pages: readonly Rendered[] } | { readonly name?: string; readonly error: unknown };

async function answer({ file, names }: RenderJob): Promise<RenderAnswer> {
  let name: string | undefined;
  try {
    const entry: ServerEntry = await import(pathToFileURL(file).href);
    const pages: Rendered[] = [];
    for (name of names) pages.push(await renderPage(entry, name));
    return { pages };
  } catch (error) {
    return { name, error: { message: String(Object(error).message ?? error), stack: Object(error).stack } };
  }
}

process.setSourceMapsEnabled(true);
void answer(workerData).then((result) => parentPort?.postMessage(result));

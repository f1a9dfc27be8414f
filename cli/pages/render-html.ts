import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';

export interface Rendered {
  readonly title: string;
  readonly lang?: string;
  readonly head: string;
  readonly body: string;
}

interface StreamOptions {
  readonly progressiveChunkSize: number;
  onAllReady(): void;
  onError(error: unknown): void;
}

/** What `serverEntry` exports. React comes with it, so that it is the project's own. */
export interface ServerEntry {
  readonly pages: ReadonlyMap<string, Readonly<Record<string, unknown>>>;
  createElement(type: unknown): unknown;
  renderToStaticMarkup(element: unknown): string;
  renderToPipeableStream(element: unknown, options: StreamOptions): { pipe(to: PassThrough): unknown };
}

export const NO_COMPONENT = 'The page has no component as its default export.';

/** Waits for all that suspends, so that the HTML is complete without its script. */
export async function renderPage(entry: ServerEntry, name: string): Promise<Rendered> {
  const { default: component, title, lang, head } = entry.pages.get(name) ?? {};
  if (typeof component !== 'function' && !Object(component).$$typeof) {
    throw new Error(NO_COMPONENT);
  }
  const body = await new Promise<string>((resolve, reject) => {
    const stream = entry.renderToPipeableStream(entry.createElement(component), {
      // Past this size, React would send a boundary's fallback and a script that replaces it.
      progressiveChunkSize: Infinity,
      onAllReady() {
        const sink = new PassThrough();
        text(sink).then(resolve, reject);
        stream.pipe(sink);
      },
      onError: reject,
    });
  });
  return {
    title: String(title ?? name),
    lang: lang ? String(lang) : undefined,
    head: head ? entry.renderToStaticMarkup(head) : '',
    // React 18 pads a chunk with zeros when a letter of several bytes does not fit.
    body: body.replaceAll('\0', ''),
  };
}

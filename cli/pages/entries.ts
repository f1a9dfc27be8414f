// The two entries of a bundle of pages: one hydrates in the browser, and one gives the server what it renders.
import type { Page } from './find-pages';
import { quote } from './literal';

export const ROOT_ID = 'root';

const hasMarkup = ({ kind }: Page): boolean => kind !== 'declaration';

function importsOf(pages: readonly Page[], binding: string): string[] {
  const from = (page: Page, index: number): string => (hasMarkup(page) ? `${binding}page${index} from ` : '');
  return pages.map((page, index) => `import ${from(page, index)}${quote(page.file)};`);
}

function tableOf(pages: readonly Page[]): string {
  const rows = pages.flatMap((page, index) => (hasMarkup(page) ? `[${quote(page.name)}, page${index}]` : []));
  return `new Map([${rows.join(', ')}])`;
}

export function clientEntry(pages: readonly Page[]): string {
  if (!pages.some(hasMarkup)) return importsOf(pages, '').join('\n');
  return [
    "import { createElement } from 'react';",
    "import { hydrateRoot } from 'react-dom/client';",
    ...importsOf(pages, ''),
    `const root = document.getElementById(${quote(ROOT_ID)});`,
    `hydrateRoot(root, createElement(${tableOf(pages)}.get(root.dataset.page)));`,
  ].join('\n');
}

/** Its exports are a `ServerEntry`. */
export function serverEntry(pages: readonly Page[]): string {
  return [
    "export { createElement } from 'react';",
    "export { renderToPipeableStream, renderToStaticMarkup } from 'react-dom/server';",
    ...importsOf(pages, '* as '),
    `export const pages = ${tableOf(pages)};`,
  ].join('\n');
}

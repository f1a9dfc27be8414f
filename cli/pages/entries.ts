// The two entries of a bundle of pages: one hydrates in the browser, and one gives the server what it renders.
import type { Page } from './find-pages';
import { quote } from './literal';

export const ROOT_ID = 'root';

const hasMarkup = ({ kind }: Page): boolean => kind !== 'declaration';

/** As namespaces, so that a missing default export is found by the render, which can say what to do. */
function importsOf(pages: readonly Page[]): string[] {
  const from = (page: Page, index: number): string => (hasMarkup(page) ? `* as page${index} from ` : '');
  return pages.map((page, index) => `import ${from(page, index)}${quote(page.file)};`);
}

function tableOf(pages: readonly Page[], member = ''): string {
  const rows = pages.flatMap((page, index) => (hasMarkup(page) ? `[${quote(page.name)}, page${index}${member}]` : []));
  return `new Map([${rows.join(', ')}])`;
}

export function clientEntry(pages: readonly Page[]): string {
  if (!pages.some(hasMarkup)) return importsOf(pages).join('\n');
  return [
    "import { createElement } from 'react';",
    "import { hydrateRoot } from 'react-dom/client';",
    ...importsOf(pages),
    `const root = document.getElementById(${quote(ROOT_ID)});`,
    `hydrateRoot(root, createElement(${tableOf(pages, '.default')}.get(root.dataset.page)));`,
  ].join('\n');
}

/** Its exports are a `ServerEntry`. */
export function serverEntry(pages: readonly Page[]): string {
  return [
    "export { createElement } from 'react';",
    "export { renderToPipeableStream, renderToStaticMarkup } from 'react-dom/server';",
    ...importsOf(pages),
    `export const pages = ${tableOf(pages)};`,
  ].join('\n');
}

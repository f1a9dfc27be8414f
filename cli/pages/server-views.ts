// The server's own pages.
import { formatProblem, type Problem } from '../../levels';
import { BUNDLES, NO_PAGES_FIX, type Page } from './find-pages';
import { escapeHtml, htmlDocument, urlOf } from './html';

const STYLE =
  '<style>:root{color-scheme:light dark}body{font:16px/1.6 system-ui,sans-serif;max-width:60rem;margin:2rem auto;' +
  'padding:0 1rem}pre{white-space:pre-wrap;overflow-wrap:anywhere;border-left:4px solid #d33;padding:.5rem 1rem}</style>';

export const pathOf = ({ platform, name }: Page): string => `/${platform}${BUNDLES}/${name}/${name}.html`;

const view = (title: string, body: string, head = ''): string =>
  htmlDocument({ title, lang: 'en', head: STYLE + head, body: `<h1>${escapeHtml(title)}</h1>${body}` });

function itemOf(page: Page): string {
  const name = escapeHtml(page.name);
  if (page.kind === 'declaration') return `<li>${name} (a declaration, with no HTML)</li>`;
  return `<li><a href="${escapeHtml(urlOf(pathOf(page)))}">${name}</a></li>`;
}

export function listView(pages: readonly Page[]): string {
  const sections = [...new Set(pages.map(({ platform }) => platform))].map((platform) => {
    const items = pages.filter((page) => page.platform === platform).map(itemOf);
    return `<h2>${escapeHtml(platform)}</h2><ul>${items.join('')}</ul>`;
  });
  return view('Pages', sections.join('') || `<p>There are none yet. ${escapeHtml(NO_PAGES_FIX)}</p>`);
}

export const notFoundView = (): string => view('Not found', '<p><a href="/">All pages</a></p>');

export const errorView = (problem: Problem, head: string): string =>
  view('The page has an error', `<pre>${escapeHtml(formatProblem(problem))}</pre>`, head);

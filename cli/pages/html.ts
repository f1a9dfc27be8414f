import { ROOT_ID } from './entries';
import type { Rendered } from './render-html';

export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

export const urlOf = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

export const styleTag = (url: string): string => `<link rel="stylesheet" href="${escapeHtml(url)}">`;
export const scriptTag = (url: string): string => `<script type="module" src="${escapeHtml(url)}"></script>`;

/** `title` and `lang` are text. `head` and `body` are markup. */
export function htmlDocument({ title, lang, head, body }: Rendered): string {
  const lines = [
    '<!doctype html>',
    lang ? `<html lang="${escapeHtml(lang)}">` : '<html>',
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title)}</title>`,
    head,
    '</head>',
    `<body>${body}</body>`,
    '</html>',
  ];
  return lines.filter(Boolean).join('\n');
}

export function pageHtml(name: string, page: Rendered, tags: readonly string[]): string {
  return htmlDocument({
    ...page,
    head: [page.head, ...tags].filter(Boolean).join('\n'),
    body: `<div id="${ROOT_ID}" data-page="${escapeHtml(name)}">${page.body}</div>`,
  });
}

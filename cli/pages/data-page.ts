// A page that is data, as the module that a `.tsx` page would be.
import { BemError, PACKAGE_NAME, packageNameFrom, type Problem, type Project } from '../../levels';
import { entitiesOfBemjson } from '../declarations/bemjson';
import { readBemjson, readDeclaration } from '../declarations/read';
import { resolveDeps } from '../declarations/resolve';
import { BemjsonElements, listOf } from './bemjson-elements';
import type { Page } from './find-pages';
import { isFields, type Fields } from '../declarations/spot';
import { literal } from './literal';
import { PageImports } from './page-imports';

export interface DataPage {
  readonly code: string;
  readonly scripts: readonly string[];
  readonly warnings: readonly Problem[];
}

interface Document {
  readonly body: unknown;
  readonly head: readonly unknown[];
  readonly title?: unknown;
  readonly lang?: unknown;
}

/** Pages for older tools link to their own bundles, as `index.min.css` or `_index.js`. Ours take their place. */
function isOwnBundle(url: unknown, { name }: Page): boolean {
  const file = String(url).replace(/^\.\//, '');
  return !file.includes('/') && [name, `_${name}`].some((stem) => file.startsWith(`${stem}.`));
}

function headTag(item: Fields, page: Page): Fields[] {
  const { elem, url, content } = item;
  const attrs = Object(item.attrs);
  if (elem === 'favicon') return [{ tag: 'link', attrs: { rel: 'icon', href: url, ...attrs } }];
  if (elem !== 'css' && elem !== 'js') return [{ tag: item.tag ?? elem, attrs, content, html: item.html }];
  if (!url) return [{ tag: elem === 'css' ? 'style' : 'script', attrs, content: listOf(content).join('') }];
  if (isOwnBundle(url, page)) return [];
  if (elem === 'css') return [{ tag: 'link', attrs: { rel: 'stylesheet', href: url, ...attrs } }];
  return [{ tag: 'script', attrs: { src: url, ...attrs } }];
}

/** A root block `page` describes the document too. */
function documentOf(data: unknown, page: Page): Document {
  const [root, ...others] = listOf(data);
  if (others.length > 0 || !isFields(root) || root.block !== 'page' || root.elem) return { body: data, head: [] };

  const { title, lang, favicon, head, styles, scripts, ...body } = root;
  const deferred = listOf(scripts)
    .filter(isFields)
    .map((item) => (item.url ? { ...item, attrs: { defer: true, ...Object(item.attrs) } } : item));
  const items = listOf([favicon ? { elem: 'favicon', url: favicon } : null, head, styles, deferred]).filter(isFields);
  return { body, title, lang, head: items.flatMap((item) => headTag(item, page)) };
}

const NODE_FIELDS = ['block', 'elem', 'tag', 'content', 'html', 'mix', 'cls', 'attrs'];
const isBlank = (item: unknown): boolean => (isFields(item) ? !NODE_FIELDS.some((key) => key in item) : item === '');

function contentOf({ file }: Page): unknown {
  const data = readBemjson(file);
  if (!listOf(data).every(isBlank)) return data;
  const [name] =
    Object.entries(isFields(data) ? data : {}).find(([, value]) =>
      listOf(value).some((item) => isFields(item) && !isBlank(item)),
    ) ?? [];
  throw new BemError({
    place: file,
    cause: 'The page is empty.',
    fix: name
      ? `Export the content itself: write module.exports in place of exports.${name}.`
      : "Write its content, such as ({ block: 'page', content: 'Hello' }).",
  });
}

export function dataPage(project: Project, page: Page): DataPage {
  const { root } = project.config;
  const document = page.kind === 'bemjson' ? documentOf(contentOf(page), page) : undefined;
  const mentions = document ? entitiesOfBemjson(document.body, page.file) : readDeclaration(page.file);
  // The root needs no files, and is no misspelling of a block "Page".
  const wanted = mentions.filter(({ block }) => block !== 'page' || project.filesOfBlock(block).length > 0);
  const { entities, warnings } = resolveDeps(project, wanted, { from: page.file });
  const imports = new PageImports(project, entities);
  const elements = new BemjsonElements(page, imports);

  const exports = document
    ? [
        `export const title = ${literal(document.title)};`,
        `export const lang = ${literal(document.lang)};`,
        `export const head = /* @__PURE__ */ (() => ${elements.element('Fragment', 'null', document.head)})();`,
        `export default function Page() { return ${elements.element('Fragment', 'null', document.body)}; }`,
      ]
    : [];
  const code = [
    "import { createElement as h, Fragment } from 'react';",
    imports.code(packageNameFrom(root, root) ?? PACKAGE_NAME),
    ...exports,
  ].join('\n');
  return { code, scripts: imports.scripts, warnings };
}

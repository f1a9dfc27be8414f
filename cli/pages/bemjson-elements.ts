// Turns bemjson into the code of React elements. `h` is React's `createElement`.
import { BemError } from '../../levels';
import type { Page } from './find-pages';
import { reactAttributes } from './html-attributes';
import { isFields, type Fields } from '../declarations/spot';
import { literal, objectCode, quote } from './literal';
import type { PageImports } from './page-imports';

/** The fields that say what a node is, and those that only BEMHTML and i-bem read. */
const NOT_PROPS = ['block', 'elem', 'mods', 'elemMods', 'content', 'html', 'js', 'bem', 'attrs'];
const RAW_HTML = 'dangerouslySetInnerHTML';
/** An engine takes about 65,535 arguments in a call. */
const MAX_CHILDREN = 65_000;
const GROUP_SIZE = 1000;

/** Puts children that are too many for one call into fragments. */
function grouped(children: readonly string[]): readonly string[] {
  if (children.length <= MAX_CHILDREN) return children;
  const group = (index: number): string => children.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE).join(', ');
  return Array.from(
    { length: Math.ceil(children.length / GROUP_SIZE) },
    (_, index) => `h(Fragment, null, ${group(index)})`,
  );
}

const nameOf = (value: unknown): string | undefined => (value ? String(value) : undefined);

export const listOf = (content: unknown): unknown[] =>
  [content].flat(Infinity).filter((item) => item !== null && item !== undefined && typeof item !== 'boolean');

export class BemjsonElements {
  constructor(
    private readonly page: Page,
    private readonly imports: PageImports,
  ) {}

  /** The children go as arguments, so they need no keys. */
  element(type: string, props: string, content: unknown, block?: string): string {
    const children = listOf(content).map((item) => (isFields(item) ? this.#node(item, block) : literal(item)));
    return `h(${[type, props, ...grouped(children)].join(', ')})`;
  }

  #node(node: Fields, around?: string): string {
    const block = nameOf(node.block) ?? around;
    const elem = nameOf(node.elem);
    const mods = Object(elem ? (node.elemMods ?? node.mods) : node.mods);
    const attrs = reactAttributes(node.attrs);
    const content = node.content ?? node.html;
    const own = Object.fromEntries(Object.entries(node).filter(([key]) => !NOT_PROPS.includes(key)));
    if ([own, attrs, mods].some((props) => RAW_HTML in props)) {
      const cause = `A node has "${RAW_HTML}", but text in bemjson is always escaped.`;
      throw new BemError({ place: this.page.file, cause, fix: 'Write the markup as nodes, or in a component.' });
    }

    if (!block || (!node.block && !elem)) {
      const className = [node.cls, attrs.className].filter(Boolean).join(' ') || undefined;
      const [mixed, ...mix] = listOf(node.mix).filter(isFields);
      if (mixed) return this.#mixedTag(node, { ...mixed, mix }, block);
      if (node.tag === false || node.tag === '' || (node.html !== undefined && !node.tag)) {
        return this.element('Fragment', 'null', content, block);
      }
      return this.element(quote(nameOf(node.tag) ?? 'div'), literal({ ...attrs, className }), content, block);
    }

    const component = this.imports.componentOf({ block, elem });
    if (!component) {
      const { tag, mix, cls } = node;
      const props = { block, elem, mods, tag, mix, cls, attrs, addBemClassName: node.bem !== false };
      return this.element(this.imports.bemOf({ block, elem }), literal(props), content, block);
    }
    const nested = (fields: Fields): string | undefined =>
      fields.block || fields.elem ? this.#node(fields, block) : undefined;
    const props = Object.entries({ ...own, ...(node.attrs ? { attrs } : {}), ...mods }).map(
      ([key, value]) => [key, literal(value, key === 'mix' || key === 'attrs' ? undefined : nested)] as const,
    );
    return this.element(component, objectCode(props), content, block);
  }

  /** A node that is no entity, and has the classes of those that it mixes. */
  #mixedTag({ tag, cls, attrs, content }: Fields, mixed: Fields, around?: string): string {
    const owner = { block: nameOf(mixed.block) ?? around ?? '', elem: nameOf(mixed.elem) };
    const props = { ...owner, mods: mixed.elemMods ?? mixed.mods, mix: mixed.mix, tag, cls };
    const code = literal({ ...props, attrs: reactAttributes(attrs) });
    return this.element(this.imports.bemOf(owner), code, content, around);
  }
}

import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ROOT = join(__dirname, '../..');
const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(['README.md', ...PAGES])('every link in %s leads somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README's table has every page", () => {
  expect(PAGES.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});

const ENTRIES = Object.keys(JSON.parse(read('package.json')).exports)
  // Tools ask for these two by themselves.
  .filter((entry) => !['./package.json', './jest/jest-preset'].includes(entry))
  .map((entry) => `bem-strata${entry.slice(1)}`);

test.each(ENTRIES)("the README's table leads from %s to a page that names it", (entry) => {
  const rows = [...read('README.md').matchAll(/^\| \[.*?\]\((docs\/[\w-]+\.md)\) \|(.*?)\|/gm)];
  const pages = rows.filter(([, , entries]) => entries.includes(`\`${entry}\``)).map(([, page]) => page);
  expect(pages).toHaveLength(1);
  expect(read(pages[0]).split(/['"`]/)).toContain(entry);
});

test('the architecture page names files that exist', () => {
  const paths = [...read('docs/architecture.md').matchAll(/`((?!bem-strata)[\w-]+\/[\w./-]*)`/g)].map(
    ([, path]) => path,
  );
  expect(paths.length).toBeGreaterThan(10);
  expect(paths.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

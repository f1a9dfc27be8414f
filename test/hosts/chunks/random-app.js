// A random app as data, its files, and what docs/imports.md predicts for its routes. Nothing here asks the package.
const { BALLAST, PAGE_FILES } = require('./built-pages');

const LEVELS = ['node_modules/ui/blocks', 'common.blocks', 'brand.blocks'];
const MOD_ORDER = ['size'];
/** Weakest first: the one that `modOrder` lists, then by name. */
const MODS = ['size', 'busy', 'dark'];
const BLOCKS = 10;
/** Routes as paths. A nested route is imported by its parent. */
const ROUTES = ['a', 'b', 'c', 'd', 'a/x', 'a/y', 'b/x', 'a/x/z'];

/** Numbers in [0, 1), from a linear congruential generator. */
function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8) / 2 ** 24;
  const some = (items, chance) => items.filter(() => next() < chance);
  const pick = (items) => items[Math.floor(next() * items.length)];
  const shuffled = (items) =>
    items
      .map((item) => [next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { next, some, pick, shuffled };
}

function randomApp(seed, wholeBlocks) {
  const { next, some, pick, shuffled } = randomFrom(seed);
  const levels = [...LEVELS.keys()];
  function entity(name, folder) {
    const styled = new Set([pick(levels), ...some(levels, 0.4)]);
    const sheets = levels.filter((level) => styled.has(level));
    return {
      name,
      folder,
      scripts: some(levels, 0.35),
      sheets: sheets.map((level) => ({ name, level, isLarge: next() < (level ? 0.15 : 0.5) })),
    };
  }

  const blocks = [];
  for (let index = 0; index < BLOCKS; index++) {
    const name = `B${index}`;
    const owner = entity(name, name);
    const mods = some(MODS, 0.8).map((mod) => ({ mod, ...entity(`${name}_${mod}`, `${name}/_${mod}`) }));
    const label = { ...entity(`${name}-Label`, `${name}/Label`), scripts: [] };
    // The block's lowest script imports this other block.
    const uses = owner.scripts.length > 0 && next() < 0.5 ? pick(blocks) : undefined;
    blocks.push({ ...owner, mods, label, uses });
  }

  const importsOf = (chance, ofMods) =>
    shuffled(some(blocks, chance)).map((block) => ({ block, mods: shuffled(some(block.mods, ofMods)) }));
  const routes = Object.fromEntries(
    ROUTES.map((route) => [route, route.includes('/') ? importsOf(0.4, 0.7) : importsOf(0.5, 0.3)]),
  );
  const walks = [0, 1].map(() => [...shuffled(ROUTES), ...shuffled(ROUTES)]);
  return { wholeBlocks, blocks, main: importsOf(0.25, 0.4), routes, walks };
}

const idOf = ({ name, level }) => `${name}-${level}`;
const sheetsOf = (entities) => entities.flatMap(({ sheets }) => sheets);
const pairsIn = (sheets) => sheets.flatMap((weak, index) => sheets.slice(index + 1).map((strong) => [weak, strong]));

/** The pairs of stylesheets whose order the rules give, each as `[weak, strong]`, for a block with these modifiers. */
function orderedPairs({ wholeBlocks }, block, mods) {
  const used = block.uses ? [block.uses] : [];
  if (wholeBlocks)
    return pairsIn(
      sheetsOf([...used, block, ...MODS.flatMap((name) => mods.filter(({ mod }) => mod === name)), block.label]),
    );
  return [[], ...mods.map((mod) => [mod])].flatMap((mod) => pairsIn(sheetsOf([...used, block, ...mod])));
}

/** Two stylesheets of a pair set one property, so its computed value names the later. */
const propertyOf = (pair) => `--${pair.map(idOf).join('--')}`;

function filesOf(app) {
  const files = { ...PAGE_FILES, ...Object.fromEntries(LEVELS.map((level) => [`${level}/`, ''])) };
  const pairs = app.blocks.flatMap((block) => orderedPairs(app, block, block.mods));
  for (const block of app.blocks) {
    for (const { name, folder, mod, scripts, sheets } of [block, ...block.mods, block.label]) {
      for (const sheet of sheets) {
        const values = new Set(
          pairs.filter((pair) => pair.includes(sheet)).map((pair) => `${propertyOf(pair)}: ${idOf(sheet)};`),
        );
        files[`${LEVELS[sheet.level]}/${folder}/${name}.css`] =
          `.${name} { ${[...values].join(' ')} }\n${sheet.isLarge ? BALLAST : ''}`;
      }
      for (const level of scripts) {
        const fields = `{ block: '${block.name}', content() { return [this.__base(...arguments), ' ${idOf({ name, level })}']; } }`;
        files[`${LEVELS[level]}/${folder}/${name}.js`] = `
          import { decl, declMod } from 'bem-strata';
          ${!mod && block.uses && level === scripts[0] ? `import 'b:${block.uses.name}';` : ''}
          export default ${mod ? `declMod({ ${mod}: true }, ${fields})` : `decl(${fields})`};`;
      }
    }
  }

  function moduleOf(route, imports) {
    const children = ROUTES.filter((each) => each.split('/').slice(0, -1).join('/') === route);
    const specifier = ({ block, mods }) => [`b:${block.name}`, ...mods.map(({ mod }) => `m:${mod}`)].join(' ');
    const element = (each) => {
      const props = Object.fromEntries(passedMods(app, each).map(({ mod }) => [mod, true]));
      // The mixed classes let other entities' stylesheets compete on this node.
      const mix = [
        { block: each.block.name, elem: 'Label' },
        ...(each.block.uses ? [{ block: each.block.uses.name }] : []),
      ];
      return `React.createElement(${each.block.name}, ${JSON.stringify({ ...props, mix, key: each.block.name })})`;
    };
    return `
      ${imports.map((each) => `import ${each.block.name} from '${specifier(each)}';`).join('\n')}
      export const elements = [${imports.map(element)}];
      export const children = { ${children.map((each) => `${each.at(-1)}: () => import('./route-${each.replaceAll('/', '')}.js')`)} };`;
  }
  for (const route of ROUTES) files[`route-${route.replaceAll('/', '')}.js`] = moduleOf(route, app.routes[route]);
  files['main.js'] = `${moduleOf('', app.main)}
    const root = ReactDOM.createRoot(document.getElementById('root'));
    window.show = async (path) => {
      let route = { children };
      for (const name of path.split('/')) route = await route.children[name]();
      ReactDOM.flushSync(() => root.render([elements, route.elements]));
    };`;
  return files;
}

/** With whole blocks a route may pass a modifier that it does not import. */
const passedMods = ({ wholeBlocks }, { block, mods }) =>
  wholeBlocks ? block.mods : block.mods.filter((mod) => mods.includes(mod));

/** For each node of a route: its classes, the scripts that wrote its text, and its computed properties. */
function predict(app, route) {
  return [...app.main, ...app.routes[route]].map((imported) => {
    const { block } = imported;
    const mods = passedMods(app, imported);
    return {
      classes: [block, ...mods, block.label, ...(block.uses ? [block.uses] : [])].map(({ name }) => name).sort(),
      layers: [block, ...mods].flatMap(({ name, scripts }) => scripts.map((level) => idOf({ name, level }))),
      styles: Object.fromEntries(orderedPairs(app, block, mods).map((pair) => [propertyOf(pair), idOf(pair[1])])),
    };
  });
}

/** Without whole blocks the order among modifiers depends on loading, so it is taken out of what a page shows. */
function settled({ wholeBlocks }, layers) {
  const rank = (layer) => MODS.findIndex((mod) => layer.includes(`_${mod}`));
  const firstMod = layers.findIndex((layer) => rank(layer) >= 0);
  if (wholeBlocks || firstMod < 0) return layers;
  return [
    ...layers.slice(0, firstMod),
    ...layers.slice(firstMod).sort((a, b) => (rank(a) < 0 || rank(b) < 0 ? 0 : rank(a) - rank(b))),
  ];
}

const optionsOf = ({ wholeBlocks }) => ({ levels: LEVELS, wholeBlocks, modOrder: MOD_ORDER });

module.exports = { filesOf, optionsOf, predict, randomApp, settled };

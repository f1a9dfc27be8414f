// Generates the files that the commands read: a sound sample with some of its values, keys or characters replaced.
const fc = require('fast-check');

const ITEM = { block: 'A', elems: ['e', { elem: ['f'], mods: { m: 'v' } }], mods: { m: ['v', '*'] }, tech: 'css' };
const RULES = [
  { mustDeps: ['B', ITEM], shouldDeps: { elem: 'e', mod: 'm', val: 'v' }, noDeps: [{ mods: ['m'] }] },
  { block: 'B', tech: 'css', shouldDeps: { block: 'A', mod: 'm', vals: ['v'], include: false, mustDeps: 'C' } },
];
const V1_MODS = [{ name: 'm', vals: [{ name: 'v' }, 'w'] }];
const NODE = { elem: 'e', elemMods: { m: true }, mix: [{ block: 'B' }], js: { block: 'C' }, content: 'text' };
const NAMING = {
  preset: 'react',
  delims: { elem: '-', mod: { name: '_', val: '_' } },
  wordPattern: '[a-zA-Z]+',
  fs: { scheme: 'nested', pattern: '${layer}.blocks/${entity}.${tech}', delims: { elem: '' }, defaultLayer: 'common' },
};
const CREATE = {
  techs: ['css'],
  levels: { 'common.blocks': { default: true } },
  templates: { md: 'templates/md.js' },
  templateFolder: 'templates',
  techsTemplates: { 'ie.css': 'css' },
};

/** By file, the data that it holds before the damage. */
const SAMPLES = {
  'page.bemdecl.js': [
    { blocks: [{ name: 'A', mods: V1_MODS, elems: [{ name: 'e', mods: V1_MODS }] }] },
    { format: 'enb', deps: [{ block: 'A', elem: 'e', mod: 'm', val: 'v', tech: 'css' }, { block: 'B' }] },
    { format: 'v2', decl: ['B', ITEM] },
    { format: 'harmony', decl: [{ scope: 'A', elems: [{ elem: 'e', modName: 'm', modVal: 'v' }] }, { block: 'B' }] },
    ['A', { block: 'B' }],
  ],
  'page.bemjson.js': [{ block: 'A', mods: { m: 'v' }, content: [NODE, 'text'] }],
  'page.deps.js': [RULES],
  'page.js': [RULES, [{ block: 'A', content: NODE }], { decl: [ITEM] }],
  'common.blocks/A/A.deps.js': [RULES],
  'common.blocks/.bem/level.json': [{ naming: NAMING, scheme: 'nested', techs: ['css', 'md'] }],
  '.bemrc': [
    {
      root: true,
      levels: [
        { layer: 'common', naming: NAMING },
        { path: 'touch.*', layer: 'touch', schemeOptions: 'react' },
      ],
      libs: { kit: { path: 'kit' } },
      sets: { base: ['@kit', { layer: 'common' }], touch: 'base@ touch' },
      techs: ['js', 'css'],
      techMap: { css: ['css', 'scss'] },
      langs: ['en'],
      generators: { md: null },
    },
    {
      levels: { 'common.blocks': { techs: ['css'] }, 'touch.blocks': { scheme: 'flat' } },
      naming: { naming: 'react', elemDirDelim: '' },
      modules: {
        'bem-tools': { plugins: { create: CREATE } },
        'bem-strata': { techs: { css: { extensions: ['css'] }, md: { base: 'css' } } },
      },
    },
  ],
};

const KEYS = new Set(['__proto__', 'constructor', 'toString', 'length', 'then', '', '0', '\0', 'a b']);
JSON.stringify(SAMPLES, (key, value) => (KEYS.add(key), value));

const WORDS = ['A', 'B', 'e', 'css', 'touch', 'touch@', '@', '@kit/', '*', '**', '.', '[', '(', '{a', '\\', ' ', 'é'];
const TEXTS = [...WORDS, '__proto__', 'constructor', '', '\0', '\n', '\ud800', 'a/b', 'x'.repeat(300)];
const DATA = [
  ...TEXTS.map((text) => JSON.stringify(text)),
  ...'null true false 0 -1 1e999 [] {} [[]] [null] [{}] [,] undefined'.split(' '),
  '{ "__proto__": { "block": "A" } }',
  '{ "toString": 1, "valueOf": 1 }',
  `${'['.repeat(300)}${']'.repeat(300)}`,
];
const CODE = [
  ...['1n', 'Symbol()', '() => {}', '/x/', 'new Date(NaN)', 'new Map()', 'Object.create(null)', 'missing'],
  '(list => (list.push(list, list), list))([])',
  '(node => Object.assign(node, { naming: node, content: node, elem: node, mustDeps: node }))({})',
  '({ get block() { throw null; }, get path() { throw null; } })',
  '(() => { throw Object.create(null); })()',
];

/** The data as source text. `edits` replace the values and the keys at these positions, counted depth-first. */
function print(data, edits) {
  let position = 0;
  const edited = (kind, at) => edits.find((edit) => edit.kind === kind && edit.at === at)?.text;
  const printField = ([key, item]) => `${JSON.stringify(edited('key', position) ?? key)}: ${printValue(item)}`;
  function printValue(value) {
    const replacement = edited('value', position++);
    if (replacement) return replacement;
    if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
    return value?.constructor === Object
      ? `{\n${Object.entries(value).map(printField).join(',\n')}\n}`
      : JSON.stringify(value);
  }
  return printValue(data);
}

const sizeOf = (data) =>
  data && typeof data === 'object' ? Object.values(data).reduce((sum, each) => sum + sizeOf(each), 1) : 1;

/** Texts for one of the files of `SAMPLES`. */
function damaged(file) {
  const isJson = file.endsWith('.json');
  const forms = isJson
    ? [['', '']]
    : [
        ['', ''],
        ['(', ');'],
        ['module.exports = ', ''],
        ['let a; // é\n(', ')'],
      ];
  const whole = fc.constantFrom(...SAMPLES[file]).chain((data) => {
    const at = fc.noBias(fc.nat(sizeOf(data) - 1));
    const edit = (kind, texts) =>
      fc.record({ kind: fc.constant(kind), at, text: fc.noBias(fc.constantFrom(...texts)) });
    const edits = fc.array(fc.oneof(edit('value', isJson ? DATA : [...DATA, ...CODE]), edit('key', KEYS)), {
      maxLength: 3,
    });
    return fc.tuple(edits, fc.constantFrom(...forms)).map(([all, [start, end]]) => start + print(data, all) + end);
  });
  const slip = fc.constantFrom('', '\0', '\uFEFF', '\uFFFD', '/*', ...'{}[](),:"`\\');
  const mistyped = fc.tuple(whole, fc.nat(), slip).map(([text, at, put]) => {
    return text.slice(0, at % text.length) + put + text.slice((at % text.length) + 1);
  });
  return fc.oneof({ arbitrary: whole, weight: 6 }, mistyped);
}

/** A project in which each of the samples is sound. */
const PROJECT = {
  'common.blocks/A/A.css': '',
  'common.blocks/A/_m/A_m_v.css': '',
  'common.blocks/B/B.css': '',
  'touch.blocks/A.css': '',
  'kit/common.blocks/C/C.css': '',
  'templates/md.js': "module.exports = () => '';",
  'sound.bemdecl.js': "exports.deps = ['A'];",
};

module.exports = { damaged, FILES: Object.keys(SAMPLES), PROJECT };

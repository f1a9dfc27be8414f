// Commands, flags, options, variables and result fields are public, as exports are. Add to them only with the docs.
const { readFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const ts = require('typescript');
const { rules, configs } = require('bem-strata/eslint');
const { completion, explain } = require('bem-strata/tools');
const { createProject } = require('../support/project');

const CREATE_FLAGS = '-t --add-tech -T --force-tech -n --no-tech -f --force -C --chdir';
const ENTITY_FLAGS = `-l --level -c --content ${CREATE_FLAGS}`;
const DECL_FLAGS = '-d --decl -o --output -f --force';
/** Each also has `-h`, `--help` and `--config`. */
const COMMANDS = {
  bem: '-V --version',
  'bem init': '',
  'bem create': `-b --block -e --elem -m --mod -v --val --wrap ${ENTITY_FLAGS}`,
  'bem create block': `--wrap ${ENTITY_FLAGS}`,
  'bem create elem': `-b --block --wrap ${ENTITY_FLAGS}`,
  'bem create mod': `-b --block -e --elem -v --val ${ENTITY_FLAGS}`,
  'bem create level': `-l --level -o --output-dir ${CREATE_FLAGS}`,
  'bem build': '-l --level -d --decl -t --tech -o --output-dir -n --output-name -f --force --platform',
  'bem decl': '',
  'bem decl merge': DECL_FLAGS,
  'bem decl subtract': DECL_FLAGS,
  'bem make': '-r --root --platform --production --merged -f --force',
  'bem server': '-p --port -r --root',
  'bem types': '--platform -o --out -w --watch',
  'bem check': '--platform',
  'bem explain': '--platform --from',
  'bem completion': '',
};

const ANY_PLATFORM = 'levels techs techMap naming langs generators wholeBlocks modOrder';
const OPTIONS = `platform ${ANY_PLATFORM}`;
const TYPES = {
  InitOptions: 'cwd',
  InitResult: 'root created',
  CreateOptions: `${OPTIONS} cwd names block elem mod val level addTech forceTech noTech content force wrap`,
  CreateLevelOptions: `${OPTIONS} cwd names level outputDir addTech forceTech noTech force`,
  CreateResult: 'created kept',
  BuildOptions: `${OPTIONS} cwd declaration tech outputDir outputName force`,
  BuildResult: 'files warnings',
  DeclOptions: 'cwd declaration output force',
  DeclResult: 'entities text',
  MakeOptions: `${OPTIONS} cwd pages root production merged force onProgress`,
  MakeProgress: 'platform name index total result',
  MakeResult: 'bundles errors warnings',
  MadeBundle: 'platform name skipped files warnings',
  ServerOptions: `${ANY_PLATFORM} cwd port root onProblem`,
  PageServer: 'url close',
  TypesOptions: `${OPTIONS} cwd out`,
  TypesResult: 'file platform changed imports errors warnings',
  CheckResult: 'platforms problems notes',
  ExplainOptions: `${OPTIONS} cwd from`,
  Explanation: 'specifier platform levels files leftOut strays warnings',
  ExplainedFile: 'path level entity importedBy buildsOn replaces',
  Problem: 'place line column cause fix',
  TechLayer: 'base extensions create build',
  CreateContext: 'entity name path level root langs naming',
  BuildContext: 'declared entities files output',
};

/** By a config with a misspelt key, the keys that may stand in its place. */
const CONFIG_KEYS = [
  ['.bemrc', { levles: [] }, `${OPTIONS} root sets libs layer scheme schemeOptions modules`],
  ['.bemrc', { levels: [{ layre: 'a' }] }, 'path layer naming scheme schemeOptions default techs'],
  ['.bemrc', { naming: { perset: 1 } }, 'preset delims wordPattern fs elem mod naming elemDirDelim modDirDelim'],
  ['.bemrc', { naming: { fs: { shceme: 1 } } }, 'scheme pattern delims defaultLayer'],
  ['common.blocks/.bem/level.json', { shceme: 1 }, 'naming scheme techs'],
];

const RULES = {
  'no-unresolved-import': '',
  'entity-matches-path': '',
  'no-hidden-component': '',
  'no-late-base': 'syncCallers',
  'no-missing-base': '',
  'no-misspelt-prop': '',
  order: '',
  'no-duplicate': '',
  'no-extraneous': 'ignore',
  'no-restricted-injectable': 'paths',
  'sort-dependencies': '',
};

/** `bem_` is a prefix. */
const VARIABLES =
  'BEM_PLATFORM BEM_LANG REACT_APP_BEM_LANG BEM_NAMING YENV bem_config bem_ NODE_ENV BABEL_ENV SHELL TURBOPACK';

const wordsOf = (text) => text.split(' ').filter(Boolean).sort();
const sorted = (rows) => Object.fromEntries(rows.map(([name, text]) => [name, wordsOf(text)]));

test('the commands have these flags', () => {
  const rows = [...completion('bash').matchAll(/'(bem[a-z ]*)'\) commands='.*' flags='(.*?)'/g)];
  const found = rows.filter(([, name]) => !name.endsWith(' help')).map(([, name, flags]) => [name, flags]);
  const expected = Object.entries(COMMANDS).map(([name, flags]) => [name, `${flags} -h --help --config`]);
  expect(sorted(found)).toEqual(sorted(expected));
});

test('bem-strata/tools has these types, with these fields', () => {
  const entry = require.resolve('bem-strata/tools').replace(/js$/, 'd.ts');
  const program = ts.createProgram([entry], { lib: ['lib.es5.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const found = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .map((alias) => checker.getAliasedSymbol(alias))
    .filter(({ flags }) => flags & ts.SymbolFlags.Type)
    .map((symbol) => [symbol.name, checker.getDeclaredTypeOfSymbol(symbol).getProperties()])
    .map(([name, fields]) => [name, fields.map((field) => field.name).join(' ')]);
  expect(sorted(found)).toEqual(sorted(Object.entries(TYPES)));
});

test.each(CONFIG_KEYS)('%s has known keys in place of %j', (file, config, keys) => {
  const project = createProject({ [file]: JSON.stringify(config) });
  const listed = keys.split(' ').map((key) => `"${key}"`);
  expect(() => explain('b:A', { cwd: project.root })).toThrow(`The options here are ${listed.join(', ')}.`);
});

test('the lint rules have these options', () => {
  const optionsOf = ({ meta }) => Object.keys(meta.schema[0]?.properties ?? {}).join(' ');
  expect(Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, optionsOf(rule)]))).toEqual(RULES);
  expect(Object.keys(configs)).toEqual(['recommended']);
});

test('the package reads these environment variables', () => {
  const dist = join(__dirname, '../../dist');
  const found = new Set();
  for (const file of readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.js'))) {
    const text = readFileSync(join(dist, file), 'utf8');
    if (!text.includes('process.env')) continue;
    const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
    source.forEachChild(function visit(node) {
      if (ts.isPropertyAccessExpression(node) && node.expression.getText(source) === 'process.env') {
        found.add(node.name.text);
      }
      // Other names reach `process.env[name]` from a string in the same file.
      if (ts.isStringLiteral(node) && /^([A-Z]+_[A-Z_]+|bem_\w*)$/.test(node.text)) found.add(node.text);
      node.forEachChild(visit);
    });
  }
  expect([...found].sort()).toEqual(wordsOf(VARIABLES));
});

test('the manual has each of these names as code', () => {
  const docs = join(__dirname, '../../docs');
  const pages = readdirSync(docs).filter((name) => name.endsWith('.md'));
  const code = pages.flatMap((name) => readFileSync(join(docs, name), 'utf8').match(/```[^]*?```|`.+?`/g) ?? []);
  const known = new Set(code.join(' ').match(/[\w-]+/g));
  const lists = [COMMANDS, TYPES, RULES].flatMap(Object.entries).flat();
  const names = new Set([...lists, VARIABLES, ...CONFIG_KEYS.map(([, , keys]) => keys)].flatMap(wordsOf));
  expect([...names].filter((name) => !known.has(name))).toEqual([]);
});

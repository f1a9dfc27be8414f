// The build workload: blocks on five levels, with three modifiers each, that import one another.
import { writeProject } from '../write-project.mjs';

export const LEVELS = ['common', 'library', 'brand', 'desktop', 'experiment'].map((layer) => `${layer}.blocks`);
const MODS = [
  ['size', 's'],
  ['size', 'l'],
  ['theme', 'dark'],
];

const nameOf = (index) => `Block${index}`;
export const specifierOf = (index) => `b:${nameOf(index)} m:size=s|l m:theme=dark`;

/** A block's five scripts in order: the lowest level's, one upper level's, and the modifiers', spread over the levels. */
export function scriptsOf(index) {
  const name = nameOf(index);
  return [
    `${LEVELS[0]}/${name}/${name}.jsx`,
    `${LEVELS[1 + (index % 4)]}/${name}/${name}.jsx`,
    ...MODS.map(([mod, val], at) => `${LEVELS[(index + at) % 5]}/${name}/_${mod}/${name}_${mod}_${val}.jsx`),
  ];
}

function importsOf(indexes, toRoot, byHand) {
  if (!byHand) return indexes.map((index) => `import ${nameOf(index)} from '${specifierOf(index)}';`).join('\n');
  const imports = indexes.flatMap((index) =>
    scriptsOf(index).map((path, at) => `import ${at === 0 ? `declared${index} from ` : ''}'${toRoot}${path}';`),
  );
  return [...imports, ...indexes.map((index) => `const ${nameOf(index)} = declared${index}.applyDecls();`)].join('\n');
}

const usageOf = (index) => `<${nameOf(index)} size="s" />`;

function filesOfBlock(index, byHand) {
  const name = nameOf(index);
  const used = index === 0 ? [] : [...new Set([2, 3, 5].map((divisor) => Math.floor(index / divisor)))];
  const extendAttrs = (attr) => `attrs(props) { return { ...this.__base(props), ${attr} }; }`;
  const sources = [
    `import { Bem, decl } from 'bem-strata';\n${importsOf(used, '../../', byHand)}
export default decl({
  block: '${name}',
  content: ({ title }) => <><Bem elem="Title">{title}</Bem>${used.map(usageOf).join('')}</>,
});`,
    `import { decl } from 'bem-strata';\nexport default decl({ block: '${name}', ${extendAttrs('title: props.title')} });`,
    ...MODS.map(
      ([mod, val]) => `import { declMod } from 'bem-strata';
export default declMod({ ${mod}: '${val}' }, { block: '${name}', ${extendAttrs(`'data-${mod}': '${val}'`)} });`,
    ),
  ];
  return Object.fromEntries(scriptsOf(index).map((path, at) => [path, sources[at]]));
}

/** Writes the project with BEM imports or, `byHand`, with relative ones. Its entry, `main.jsx`, imports every block. */
export function writeWorkload(size, byHand) {
  const indexes = Array.from({ length: size }, (_, index) => index);
  return writeProject(
    Object.assign({}, ...indexes.map((index) => filesOfBlock(index, byHand)), {
      'index.html': '<script type="module" src="/main.jsx"></script>',
      'main.jsx': `${importsOf(indexes, './', byHand)}\nexport default [${indexes.map(usageOf).join(',\n')}];\n`,
    }),
  );
}

// A typed project of any size.
import { writeProject } from '../write-project.mjs';

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    module: 'esnext',
    moduleResolution: 'bundler',
    types: [],
  },
  include: ['src', 'common.blocks', 'desktop.blocks'],
};

const nameOf = (index) => `Block${index}`;
const importOf = (index) => `import ${nameOf(index)} from 'b:${nameOf(index)} m:size=s|l';`;
const usageOf = (index) => `<${nameOf(index)} title="${index}" size="s" />`;

/** Each block renders up to two earlier ones, has an element and two modifier values, and one platform redefines it. */
function filesOfBlock(index) {
  const name = nameOf(index);
  const used = index === 0 ? [] : [...new Set([Math.floor(index / 2), Math.floor(index / 3)])];
  const folder = `common.blocks/${name}`;
  const redefinition = (platform) => `import { decl } from 'bem-strata';

export default decl({
  block: '${name}',
  attrs({ ${platform}Hint }: { ${platform}Hint?: string }) {
    return { title: ${platform}Hint };
  },
});
`;
  return {
    [`${folder}/${name}.tsx`]: `import { decl } from 'bem-strata';
import Title from 'b:${name} e:Title';
${used.map(importOf).join('\n')}

export interface ${name}Props {
  title: string;
  count?: number;
}

export default decl({
  block: '${name}',
  content({ title, count }: ${name}Props) {
    return <><Title>{title}</Title>{count}${used.map(usageOf).join('')}</>;
  },
});
`,
    [`${folder}/${name}.css`]: `.${name} { order: ${index}; }\n`,
    [`${folder}/Title/${name}-Title.css`]: `.${name}-Title { margin: 0; }\n`,
    [`${folder}/_size/${name}_size_s.css`]: `.${name}_size_s { font-size: 12px; }\n`,
    [`${folder}/_size/${name}_size_l.tsx`]: `import { declMod } from 'bem-strata';

export default declMod({ size: 'l' }, { block: '${name}', tag: 'section' });
`,
    [`${index % 2 === 0 ? 'desktop' : 'touch'}.blocks/${name}/${name}.tsx`]: redefinition(
      index % 2 === 0 ? 'desktop' : 'touch',
    ),
  };
}

/** Writes a project of `size` blocks, whose entry is `src/main.tsx`, into a temporary folder. The caller removes it. */
export function generateProject(size) {
  const indexes = Array.from({ length: size }, (_, index) => index);
  const files = Object.assign({}, ...indexes.map(filesOfBlock), {
    'tsconfig.json': JSON.stringify(TSCONFIG),
    'src/main.tsx': `${indexes.map(importOf).join('\n')}\n\nexport default [\n${indexes.map(usageOf).join(',\n')}\n];\n`,
  });
  return writeProject(files);
}

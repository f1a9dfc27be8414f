// A typed project of any size, and the same project as plain function components.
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

const usedBy = (index) => (index === 0 ? [] : [...new Set([Math.floor(index / 2), Math.floor(index / 3)])]);
const platformOf = (index) => (index % 2 === 0 ? 'desktop' : 'touch');

/** Each block renders up to two earlier ones, has an element and two modifier values, and one platform redefines it. */
function filesOfBlock(index) {
  const name = nameOf(index);
  const used = usedBy(index);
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
    [`${platformOf(index)}.blocks/${name}/${name}.tsx`]: redefinition(platformOf(index)),
  };
}

/** On the desktop, a block is its redefinition if it has one. */
function plainImportOf(index) {
  const name = nameOf(index);
  return `import ${name} from '../${platformOf(index) === 'desktop' ? 'desktop' : 'common'}.blocks/${name}';`;
}

/** The same props and markup: the modifier is a condition, and the redefinition a component around the block. */
function plainFilesOfBlock(index) {
  const name = nameOf(index);
  const used = usedBy(index);
  const platform = platformOf(index);
  return {
    [`common.blocks/${name}.tsx`]: `import type { ReactNode } from 'react';
${used.map(plainImportOf).join('\n')}

export interface ${name}Props {
  title: string;
  count?: number;
  size?: 's' | 'l';
  hint?: string;
}

const Title = ({ children }: { children?: ReactNode }) => <div className="${name}-Title">{children}</div>;

export default function ${name}({ title, count, size, hint }: ${name}Props) {
  const Tag = size === 'l' ? 'section' : 'div';
  return (
    <Tag className={size ? '${name} ${name}_size_' + size : '${name}'} title={hint}>
      <Title>{title}</Title>{count}${used.map(usageOf).join('')}
    </Tag>
  );
}
`,
    [`${platform}.blocks/${name}.tsx`]: `import Below, { type ${name}Props } from '../common.blocks/${name}';

export default function ${name}({ ${platform}Hint, ...props }: ${name}Props & { ${platform}Hint?: string }) {
  return <Below {...props} hint={${platform}Hint} />;
}
`,
  };
}

function generate(size, filesOf, importLineOf) {
  const indexes = Array.from({ length: size }, (_, index) => index);
  const files = Object.assign({}, ...indexes.map(filesOf), {
    'tsconfig.json': JSON.stringify(TSCONFIG),
    'src/main.tsx': `${indexes.map(importLineOf).join('\n')}\n\nexport default [\n${indexes.map(usageOf).join(',\n')}\n];\n`,
  });
  return writeProject(files);
}

// Each writes a project of `size` blocks, whose entry is `src/main.tsx`, into a temporary folder. The caller removes it.
export const generateProject = (size) => generate(size, filesOfBlock, importOf);
export const generatePlainProject = (size) => generate(size, plainFilesOfBlock, plainImportOf);

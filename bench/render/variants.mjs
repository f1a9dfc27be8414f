import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import bem from 'bem-strata/esbuild';
import { builtRelease, RELEASE } from '../release.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const withRelease = (name, file) => [
  { name, file },
  { name: `${name}, ${RELEASE}`, file, isRelease: true },
];

/** Makes the imports of the workload `below` mean what a relative path to each file would. */
const PATHS = { 'b:Avatar': 'touch', 'b:Avatar below:touch': 'brand', 'b:Avatar below': 'common' };
const byPath = {
  name: 'by-path',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^b:/ }, ({ path }) => ({ path: here(`below/${PATHS[path]}.blocks/Avatar/Avatar.jsx`) })),
};
const levels = ['common', 'brand', 'touch'].map((layer) => here(`below/${layer}.blocks`));

/** The first variant of each workload is the baseline. */
export const WORKLOADS = {
  cards: [
    { name: 'hand-written', file: 'by-hand.jsx' },
    ...withRelease('bem-strata', 'bem-strata.js'),
    { name: '@bem-react/core', file: 'successor.jsx' },
    { name: 'bem-react-core', file: 'bem-react-core.js', react: 18 },
    { name: 'bem-strata, 120 modifiers', file: 'bem-strata.js', extraMods: 108 },
    { name: '@bem-react/core, 120 modifiers', file: 'successor.jsx', extraMods: 108, serverOnly: true },
    { name: 'bem-react-core, 120 modifiers', file: 'bem-react-core.js', react: 18, extraMods: 108, serverOnly: true },
  ],
  rows: [
    { name: 'hand-written', file: 'by-hand.jsx' },
    ...withRelease('bem-strata', 'bem-strata.jsx'),
    { name: '@bem-react/core', file: 'successor.jsx' },
  ],
  nested: [
    { name: 'hand-written', file: 'by-hand.jsx' },
    ...withRelease('bem-strata', 'bem-strata.jsx'),
    { name: '@bem-react/core', file: 'successor.jsx' },
    { name: '@bem-react/classname', file: 'classes-only.jsx' },
  ],
  forward: [
    { name: 'hand-written', file: 'by-hand.jsx' },
    { name: 'bem-strata, forward', file: 'bem-strata.js' },
    ...withRelease('bem-strata, attrs', 'in-attrs.jsx'),
  ],
  below: [
    { name: 'by path', file: 'page.js', plugins: [byPath] },
    { name: 'with below', file: 'page.js', plugins: [bem({ levels })] },
  ],
};

/** A production bundle of one variant, for `node` or `browser`. */
export function bundle(platform, workload, { file, extraMods = 0, isRelease, plugins }, react, outfile) {
  return build({
    entryPoints: [here(platform === 'node' ? 'on-server.jsx' : 'in-browser.jsx')],
    outfile,
    platform,
    bundle: true,
    plugins,
    jsx: 'automatic',
    define: {
      'process.env.NODE_ENV': '"production"',
      'process.env.BEM_NAMING': '"react"',
      'process.env.EXTRA_MODS': String(extraMods),
    },
    alias: {
      'workload-data': here(`${workload}/data.js`),
      'workload-variant': here(`${workload}/${file}`),
      ...(isRelease && { 'bem-strata': join(builtRelease(), 'dist/esm/core/index.js') }),
      ...(react === 18 && { react: 'react-18', 'react-dom': 'react-dom-18' }),
    },
  });
}

/** Markup with attributes and classes sorted, since the libraries write them in different orders. */
export const comparable = (markup) =>
  markup.replace(/<(\w+)([^>]*)>/g, (_tag, name, rest) => {
    const attributes = [...rest.matchAll(/([\w-]+)="([^"]*)"/g)].map(
      ([, key, value]) => `${key}=${key === 'class' ? value.split(' ').sort() : value}`,
    );
    return `<${name} ${attributes.sort()}>`;
  });

import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The first variant of each workload is the baseline. */
export const WORKLOADS = {
  cards: [
    { name: 'hand-written', file: 'by-hand.jsx' },
    { name: 'the same tree with no runtime', file: 'same-tree.jsx' },
    { name: 'bem-strata', file: 'bem-strata.js' },
    { name: '@bem-react/core', file: 'successor.jsx' },
    { name: 'bem-react-core', file: 'bem-react-core.js', react: 18 },
    { name: 'bem-strata, 120 modifiers', file: 'bem-strata.js', extraMods: 108 },
    { name: '@bem-react/core, 120 modifiers', file: 'successor.jsx', extraMods: 108, serverOnly: true },
    { name: 'bem-react-core, 120 modifiers', file: 'bem-react-core.js', react: 18, extraMods: 108, serverOnly: true },
  ],
  rows: [
    { name: 'hand-written', file: 'by-hand.jsx' },
    { name: 'bem-strata', file: 'bem-strata.jsx' },
    { name: '@bem-react/core', file: 'successor.jsx' },
  ],
};

/** A production bundle of one variant, for `node` or `browser`. */
export function bundle(platform, workload, { file, extraMods = 0 }, react, outfile) {
  buildSync({
    entryPoints: [here(platform === 'node' ? 'on-server.jsx' : 'in-browser.jsx')],
    outfile,
    platform,
    bundle: true,
    jsx: 'automatic',
    define: {
      'process.env.NODE_ENV': '"production"',
      'process.env.BEM_NAMING': '"react"',
      'process.env.EXTRA_MODS': String(extraMods),
    },
    alias: {
      'workload-data': here(`${workload}/data.js`),
      'workload-variant': here(`${workload}/${file}`),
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

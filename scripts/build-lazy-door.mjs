import { writeFileSync } from 'node:fs';
import { transformFileSync } from '@babel/core';

/** tsc would have levels/index.js load all of levels/. Babel's `lazy` loads a module when one of its names is read. */
export function buildLazyDoor() {
  const { code } = transformFileSync('levels/index.ts', {
    babelrc: false,
    configFile: false,
    presets: ['@babel/preset-typescript'],
    plugins: [['@babel/plugin-transform-modules-commonjs', { lazy: () => true }]],
  });
  writeFileSync('dist/levels/index.js', code);
}

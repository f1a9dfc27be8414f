'use client';

// Node's `import` gets the CommonJS build, so that it shares one store with `require`.
export { Bem, Bem as default, cn, createBem, decl, declMod, forward } from './index.js';
export type * from './index.js';

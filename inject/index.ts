import { enter } from './frame.js';

export { runWithDi } from './ambient.js';
export { debug, di } from './di.js';
export { injectable } from './injectable.js';
export { DiProvider, withDi } from './provider.js';
export { stats } from './stats.js';

/** For the code that the Babel plugin writes, and no part of the API. A re-export would be a getter on every call. */
export const __enter = enter;

export type { Injectable, InjectableOptions } from './signatures.js';

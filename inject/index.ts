export { runWithDi } from './ambient.js';
export { debug, di } from './di.js';
/** For the code that the Babel plugin writes. It is no part of the API. */
export { enter as __enter } from './frame.js';
export { injectable } from './injectable.js';
export { DiProvider, withDi } from './provider.js';
export { stats } from './stats.js';

export type { DiProviderProps, Injectable, InjectableOptions } from './types.js';

// Node's `import` gets the CommonJS build, so that it shares its replacements with `require`.
export { __enter, debug, di, DiProvider, injectable, runWithDi, stats, withDi } from './index.js';
export type * from './index.js';

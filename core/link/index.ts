// What the code generated for a BEM import calls. It reaches a store only through the declarations that it is given,
// so it serves `createBem` stores too, and a bundle may hold it while the rest of the package stays external.
export { link, settle } from './cycles.js';
export { asModule, exportsOf } from './loaded-files.js';
export { loadInOrder, namespace } from './namespaces.js';
export { required } from './required.js';
export { translator } from './translator.js';

export { checkBem, checkDeclaration, checkMix, checkNaming, guardBase } from './checks.js';
export { observer } from './observer.js';
export { nameWrapper } from './wrapper-name.js';

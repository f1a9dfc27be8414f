export { FIXES } from './fixes.js';
export { warnAboutFields } from './field-warnings.js';
export { observer } from './observer.js';
export { nameWrapper } from './wrapper-name.js';

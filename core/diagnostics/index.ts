export { FIXES } from './fixes.js';
export { warnAboutFields } from './field-warnings.js';

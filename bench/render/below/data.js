export { rowsAt } from '../nested/data.js';

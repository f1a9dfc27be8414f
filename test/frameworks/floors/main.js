import page from './page.js';

console.log(JSON.stringify(page));

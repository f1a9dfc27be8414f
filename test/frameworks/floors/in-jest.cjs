const { writeFileSync } = require('node:fs');

test('the page', () => writeFileSync('out/page.json', JSON.stringify(require('./page.js').default)));

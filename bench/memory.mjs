// A million renders with ever-new modifier values and `Bem` names. Prints the heap, in MB, after each tenth of them.
// Run with `--expose-gc`, and with NODE_ENV=production for speed.
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Bem, declMod } from 'bem-strata';

const Item = declMod({ id: '*' }, { block: 'Item' }).applyDecls();

/** Two renders, with names that no other has. */
const rowOf = (id) =>
  createElement(
    Item,
    { key: id, id, cls: `c${id}` },
    createElement(Bem, { block: `B${id}`, elem: `E${id}`, mods: { id } }),
  );

const heaps = Array.from({ length: 10 }, (_, tenth) => {
  for (let page = tenth * 50; page < (tenth + 1) * 50; page++) {
    renderToStaticMarkup(Array.from({ length: 1000 }, (_row, index) => rowOf(page * 1000 + index)));
  }
  globalThis.gc();
  return Number((process.memoryUsage().heapUsed / 2 ** 20).toFixed(1));
});
console.log(JSON.stringify(heaps));

// A million renders with ever-new modifier values and `Bem` names. Prints the heap, in MB, after each tenth of them.
// Run with `--expose-gc`. An argument gives another number of renders.
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Bem, declMod } from 'bem-strata';

const PAGES_PER_TENTH = Number(process.argv[2] ?? 1e6) / 20_000;

const Item = declMod({ id: '*' }, { block: 'Item' }).applyDecls();

/** Two renders, with names that no other has. */
const rowOf = (id) =>
  createElement(
    Item,
    { key: id, id, cls: `c${id}` },
    createElement(Bem, { block: `B${id}`, elem: `E${id}`, mods: { id } }),
  );

const heaps = Array.from({ length: 10 }, (_, tenth) => {
  for (let page = tenth * PAGES_PER_TENTH; page < (tenth + 1) * PAGES_PER_TENTH; page++) {
    renderToStaticMarkup(Array.from({ length: 1000 }, (_row, index) => rowOf(page * 1000 + index)));
  }
  globalThis.gc();
  return Number((process.memoryUsage().heapUsed / 2 ** 20).toFixed(1));
});
console.log(JSON.stringify(heaps));

// One variant in a page of its own. The root is hidden, so the times are script and DOM work without layout.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { rowsAt } from 'workload-data';
import { Item } from 'workload-variant';

const shifts = [rowsAt(0), rowsAt(1)];

/** Mounts the rows, then updates them twice, and gives the times and the markup after the first update. */
function cycle(withMarkup) {
  const container = Object.assign(document.body.appendChild(document.createElement('div')), { hidden: true });
  const root = createRoot(container);
  const show = (rows) => {
    const start = performance.now();
    flushSync(() =>
      root.render(
        <main>
          {rows.map((row) => (
            <Item key={row.id} row={row} />
          ))}
        </main>,
      ),
    );
    return performance.now() - start;
  };

  const mount = show(shifts[0]);
  const first = show(shifts[1]);
  const markup = withMarkup && container.innerHTML;
  const update = (first + show(shifts[0])) / 2;
  root.unmount();
  container.remove();
  return { mount, update, markup };
}

globalThis.markup = () => cycle(true).markup;
globalThis.time = (cycles) => {
  const times = Array.from({ length: cycles }, () => cycle(false));
  const mean = (name) => times.reduce((sum, each) => sum + each[name], 0) / cycles;
  return { mount: mean('mount'), update: mean('update') };
};

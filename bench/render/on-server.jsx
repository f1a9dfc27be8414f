// One variant in a process of its own. It answers each message with one round's time, or with its markup.
import { renderToString } from 'react-dom/server';
import { rowsAt } from 'workload-data';
import { Item } from 'workload-variant';

const rows = rowsAt(0);
const render = () =>
  renderToString(
    <main>
      {rows.map((row) => (
        <Item key={row.id} row={row} />
      ))}
    </main>,
  );

function time(renders) {
  const start = performance.now();
  for (let count = 0; count < renders; count++) render();
  return (performance.now() - start) / renders;
}

process.on('message', ({ renders }) => process.send(renders ? time(renders) : render()));

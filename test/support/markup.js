import { StrictMode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server.node';
import { render } from '@testing-library/react';

/** The server's markup for an element. */
export const serverMarkup = (element) => renderToStaticMarkup(<StrictMode>{element}</StrictMode>);

/** The markup of an element in the DOM, after checking that the server renders the same tree. */
export function markup(element) {
  const { container, unmount } = render(element);
  const client = container.innerHTML;
  unmount();

  const server = document.createElement('div');
  server.innerHTML = serverMarkup(element);
  expect(server.innerHTML).toBe(client);
  return client;
}

/** The class attribute of an element's root node. */
export function classOf(element) {
  const holder = document.createElement('div');
  holder.innerHTML = markup(element);
  return holder.firstChild.getAttribute('class');
}

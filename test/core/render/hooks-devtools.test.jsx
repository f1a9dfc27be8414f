// DevTools must be in place before react-dom loads, and the set-up file has loaded it, so this takes fresh copies.
jest.resetModules();
const devtools = require('react-devtools-core');
devtools.initialize();
const { act, useState } = require('react');
const { createRoot } = require('react-dom/client');
const { decl } = require('bem-strata');

// DevTools finds hooks by comparing stack traces, which Jest would rewrite.
Error.prepareStackTrace = (error, frames) => [error, ...frames].join('\n    at ');

/** Talks to the real backend as the DevTools panel does, over a bridge in this process. */
function connect() {
  const listeners = new Set();
  const received = [];
  devtools.connectWithCustomMessagingProtocol({
    onSubscribe: (listener) => listeners.add(listener),
    onUnsubscribe: (listener) => listeners.delete(listener),
    onMessage: (event, payload) => received.push({ event, payload }),
  });
  const [[rendererID, renderer]] = window.__REACT_DEVTOOLS_GLOBAL_HOOK__.rendererInterfaces;

  /** Selects the component that owns a node, and gives what the panel would show. */
  async function inspectOwnerOf(node) {
    const inspect = async (id) => {
      const payload = { id, rendererID, requestID: received.length, path: null, forceFullData: true };
      listeners.forEach((listener) => listener({ event: 'inspectElement', payload }));
      await new Promise((resolve) => setTimeout(resolve));
      return received.findLast(({ event }) => event === 'inspectedElement').payload.value;
    };
    let id = renderer.getElementIDForHostInstance(node);
    if (renderer.getDisplayNameForElementID(id) !== 'Counter.useHooks') id = (await inspect(id)).owners[0].id;
    return inspect(id);
  }
  return { inspectOwnerOf };
}

test('a counter goes on counting after React DevTools has inspected its hooks', async () => {
  const Counter = decl({
    block: 'Counter',
    tag: 'button',
    useHooks({ start }) {
      const [count, setCount] = useState(start);
      return { count, setCount };
    },
    attrs() {
      return { onClick: () => this.hooks.setCount(this.hooks.count + 1) };
    },
    content() {
      return this.hooks.count;
    },
  }).applyDecls();
  const { inspectOwnerOf } = connect();
  const container = document.createElement('div');
  const root = createRoot(container);
  act(() => root.render(<Counter start={3} />));
  const button = container.firstChild;

  for (const count of [3, 4, 5]) {
    const { hooks } = await inspectOwnerOf(button);
    expect(JSON.stringify(hooks)).toContain(`"name":"State","value":${count}`);
    act(() => button.click());
    expect(button.textContent).toBe(String(count + 1));
  }
  act(() => root.unmount());
});

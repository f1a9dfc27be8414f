const { describeInBrowser, waitForHydration } = require('../support/browser');
const { installApp } = require('./installed-app');

describeInBrowser('Next.js', (openPage) => {
  test('a client component declares a block, which renders on the server and hydrates', async () => {
    const app = await installApp('next');
    await app.run('next build');
    const { url } = await app.serve('next start -H $HOST -p $PORT');
    expect(await (await fetch(url)).text()).toContain('<button class="Button">Save</button>');

    const { page, problems } = await openPage(url);
    await waitForHydration(page, '.Button');
    expect(problems).toEqual([]);
  });
});

const { findChromium } = require('./find-chromium');

const MISSING = 'Chromium was not found. Put it on PATH, or set CHROMIUM_PATH to its executable.';

/**
 * A `describe` whose tests share one Chromium. Without Chromium they are skipped with a notice, or fail under CI.
 *
 * `openPage(url, contextOptions)` gives `{ page, problems }`: a Playwright page, closed after the test, and a live
 * list of its console warnings, console errors and uncaught exceptions.
 *
 * @example
 * describeInBrowser('the page', (openPage) => {
 *   test('loads quietly', async () => expect((await openPage(url)).problems).toEqual([]));
 * });
 */
function describeInBrowser(name, defineTests) {
  const executablePath = findChromium();
  let browser;

  async function openPage(url, contextOptions) {
    const page = await (await browser.newContext(contextOptions)).newPage();
    const problems = [];

    // The other core may be busy with a build.
    page.setDefaultTimeout(45_000);
    page.on('console', (message) => ['warning', 'error'].includes(message.type()) && problems.push(message.text()));
    page.on('pageerror', (error) => problems.push(String(error)));
    await page.goto(url);
    return { page, problems };
  }

  if (executablePath) {
    describe(name, () => {
      beforeAll(async () => {
        browser = await require('playwright-core').chromium.launch({ executablePath, args: ['--disable-quic'] });
      });
      afterEach(() => Promise.all(browser?.contexts().map((context) => context.close()) ?? []));
      afterAll(() => browser?.close());
      defineTests(openPage);
    });
  } else if (process.env.CI) {
    test(name, () => {
      throw new Error(`${MISSING} Browser tests must run when CI is set.`);
    });
  } else {
    // Jest hides the console of a file whose tests were all skipped.
    process.stderr.write(`Skipped the browser tests of "${name}". ${MISSING}\n`);
    describe.skip(name, () => defineTests(openPage));
  }
}

/** Waits until React has hydrated the node at `selector`, which it marks with a property. */
function waitForHydration(page, selector) {
  return page.waitForFunction(
    (query) => Object.keys(document.querySelector(query)).some((key) => key.startsWith('__reactProps')),
    selector,
  );
}

module.exports = { describeInBrowser, waitForHydration };

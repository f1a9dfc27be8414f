const { once } = require('node:events');
const fs = require('node:fs');
const { createServer } = require('node:http');
const os = require('node:os');
const path = require('node:path');
const createHandler = require('../../demo/create-handler');
const readBuild = require('../../demo/read-build');
const { describeInBrowser, waitForHydration } = require('../support/browser');
const { run } = require('../support/packed');

const MARKUP = '"></div></script><img src="data:," onerror="console.error(1)"><!-- $& &amp;';
const BOARD = {
  id: 'board',
  title: `</title>${MARKUP}`,
  initialTasks: [
    { id: 1, title: 'Sketch', status: 'todo', priority: 'high' },
    { id: 2, title: MARKUP, status: 'todo', priority: 'low' },
    { id: 3, title: 'Review', status: 'doing', priority: 'normal' },
  ],
};
const DEVICES = {
  desktop: { viewport: { width: 1280, height: 800 }, reducedMotion: 'reduce' },
  touch: { viewport: { width: 390, height: 844 }, reducedMotion: 'reduce', hasTouch: true, isMobile: true },
};

const column = (page, name) => page.getByRole('region', { name });
const titlesIn = (page, name) => column(page, name).getByRole('heading', { level: 3 }).allTextContents();
const hasFocus = (locator) => locator.evaluate((node) => node === document.activeElement);
const styleOf = (locator, name) => locator.evaluate((node, key) => getComputedStyle(node)[key], name);

describeInBrowser('the demo', (openPage) => {
  let outDir;
  let server;
  let problems;

  async function open(platform, query = '') {
    const opened = await openPage(`http://127.0.0.1:${server.address().port}/${platform}${query}`, DEVICES[platform]);

    problems = opened.problems;
    // The status line is the page's last node.
    await waitForHydration(opened.page, '[role=status]');
    return opened.page;
  }

  beforeAll(async () => {
    outDir = fs.mkdtempSync(path.join(os.tmpdir(), 'bem-demo-'));
    // Only React's development build warns. webpack runs faster outside Jest's sandbox.
    const script = 'require("./demo/build")({ mode: "development", outDir: process.argv[1] })';
    await run(path.join(__dirname, '../..'), process.execPath, '-e', script, outDir);
    server = createServer(createHandler(BOARD, readBuild(outDir))).listen(0, '127.0.0.1');
    await once(server, 'listening');
  }, 180_000);

  afterEach(() => expect(problems).toEqual([]));

  afterAll(() => {
    server?.close();
    fs.rmSync(outDir, { recursive: true, force: true });
  });

  describe.each(Object.keys(DEVICES))('on %s', (platform) => {
    test('a query parameter switches the experiment on, and an unknown one changes nothing', async () => {
      const progressIn = async (query) =>
        (await open(platform, query)).locator('.Board-Steps, .Board-Progress').allTextContents();

      expect(await progressIn('?experiment=unknown')).toEqual(['0 of 3 done']);
      expect(await progressIn('?experiment=steps')).toEqual(['3 to go']);
    });

    test('hydrates without a warning, and its embedded state stays text', async () => {
      const page = await open(platform);

      expect(await page.title()).toBe(BOARD.title);
      expect(await titlesIn(page, 'To do')).toEqual(['Sketch', MARKUP]);
      expect(await page.locator('img').count()).toBe(0);
      expect(problems).toEqual([]);
    });

    test('adds and deletes tasks by keyboard, and refuses a blank one', async () => {
      const page = await open(platform);
      const input = page.getByRole('textbox', { name: 'New task' });

      await page.keyboard.press('Tab');
      await page.keyboard.type('  \n');
      expect(await page.getByRole('alert').textContent()).toBe('Give the task a title first.');
      expect(await input.getAttribute('aria-invalid')).toBe('true');

      await page.keyboard.type('Ship it\n');
      expect(await titlesIn(page, 'To do')).toEqual(['Ship it', 'Sketch', MARKUP]);
      expect(await input.inputValue()).toBe('');
      expect(await input.getAttribute('aria-invalid')).toBeNull();
      expect(await hasFocus(input)).toBe(true);

      await page.getByRole('button', { name: 'Delete “Review”' }).press('Enter');
      expect(await column(page, 'In progress').textContent()).toContain('Nothing in progress');
      expect(await page.getByRole('status').textContent()).toBe('Deleted “Review”.');
      expect(await hasFocus(page.getByRole('heading', { name: 'In progress' }))).toBe(true);
    });
  });

  describe('desktop', () => {
    const selectOf = (page) => page.getByRole('combobox', { name: 'Status of “Sketch”' });

    test('hover reveals a card’s delete button', async () => {
      const page = await open('desktop');
      const button = page.getByRole('button', { name: 'Delete “Sketch”' });

      expect(await styleOf(button, 'opacity')).toBe('0');
      await page.getByRole('heading', { name: 'Sketch' }).hover();
      expect(await styleOf(button, 'opacity')).toBe('1');
    });

    test('keys drive the select, and the focus follows the moved card', async () => {
      const page = await open('desktop');
      const select = selectOf(page);
      const steps = [
        ['ArrowDown', 'To do'],
        ['ArrowUp', 'To do'],
        ['End', 'Done'],
        ['ArrowDown', 'Done'],
        ['Home', 'To do'],
        ['i', 'In progress'],
        ['Escape', null],
        ['Enter', 'To do'],
        ['ArrowDown', 'In progress'],
        ['Space', null],
        ['Space', 'In progress'],
        ['ArrowDown', 'Done'],
        ['Enter', null],
      ];

      await select.focus();
      for (const [key, active] of steps) {
        await page.keyboard.press(key);
        const id = await select.getAttribute('aria-activedescendant');
        expect([key, id && (await page.locator(`#${id}[role=option]`).textContent())]).toEqual([key, active]);
      }
      expect(await titlesIn(page, 'Done')).toEqual(['Sketch']);
      expect(await page.locator('.Card_done').count()).toBe(1);
      expect(await hasFocus(select)).toBe(true);
    });

    test('the mouse chooses an option, and a click outside or Tab closes the popup', async () => {
      const page = await open('desktop');
      const listbox = page.getByRole('listbox');

      for (const leave of [() => page.getByRole('heading', { level: 1 }).click(), () => page.keyboard.press('Tab')]) {
        await selectOf(page).click();
        expect(await listbox.getByRole('option', { selected: true }).textContent()).toBe('To do');
        await leave();
        expect(await listbox.count()).toBe(0);
      }
      await selectOf(page).click();
      await listbox.getByRole('option', { name: 'In progress' }).click();
      expect(await titlesIn(page, 'In progress')).toEqual(['Sketch', 'Review']);
    });
  });

  describe('touch', () => {
    const selectOf = (page) => page.getByRole('button', { name: 'Status of “Sketch”' });

    test('targets are large, and show a press for as long as it lasts', async () => {
      const page = await open('touch');
      const button = page.getByRole('button', { name: 'Add task' });
      const sides = await page
        .locator('button, input')
        .evaluateAll((nodes) => nodes.flatMap((node) => [node.offsetWidth, node.offsetHeight]));
      const { x, y } = await button.boundingBox();
      const device = await page.context().newCDPSession(page);
      const resting = await styleOf(button, 'backgroundColor');

      expect(sides).not.toHaveLength(0);
      expect(Math.min(...sides)).toBeGreaterThanOrEqual(44);

      await device.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 20, y: y + 20 }] });
      await page.locator('.Control_pressed').waitFor();
      expect(await styleOf(button, 'backgroundColor')).not.toBe(resting);
      await device.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
      await page.locator('.Control_pressed').waitFor({ state: 'detached' });
      expect(await styleOf(button, 'backgroundColor')).toBe(resting);
    });

    test('the select is a modal sheet at the bottom, and a tap in it moves the card', async () => {
      const page = await open('touch');
      const sheet = page.getByRole('dialog', { name: 'Status of “Sketch”' });

      await selectOf(page).tap();
      const { y, width, height } = await sheet.boundingBox();
      expect({ width, height: Math.round(y + height) }).toEqual(DEVICES.touch.viewport);
      expect(await sheet.evaluate((node) => node.matches(':modal'))).toBe(true);
      expect(await hasFocus(sheet.getByRole('button', { name: 'To do' }))).toBe(true);

      await sheet.getByRole('button', { name: 'Done' }).tap();
      await sheet.waitFor({ state: 'detached' });
      expect(await titlesIn(page, 'Done')).toEqual(['Sketch']);
      expect(await hasFocus(selectOf(page))).toBe(true);
    });

    test('the progress bar from the level below counts a finished task, and the phone vibrates', async () => {
      const page = await open('touch');
      await page.evaluate(() => {
        window.vibrations = 0;
        navigator.vibrate = () => window.vibrations++;
      });

      await selectOf(page).tap();
      await page.getByRole('dialog').getByRole('button', { name: 'Done' }).tap();
      await page.locator('.Board-Progress', { hasText: '1 of 3 done' }).waitFor();
      expect(await page.evaluate('window.vibrations')).toBe(1);
    });

    test('the backdrop, Escape and the close button dismiss the sheet and give the focus back', async () => {
      const page = await open('touch');
      const ways = [
        () => page.touchscreen.tap(20, 20),
        () => page.keyboard.press('Escape'),
        () => page.getByRole('button', { name: 'Close' }).tap(),
      ];

      for (const dismiss of ways) {
        await selectOf(page).press('Enter');
        await page.getByRole('dialog').waitFor();
        await dismiss();
        await page.locator('dialog').waitFor({ state: 'detached' });
        expect(await hasFocus(selectOf(page))).toBe(true);
      }
      expect(await titlesIn(page, 'To do')).toEqual(['Sketch', MARKUP]);
    });
  });
});

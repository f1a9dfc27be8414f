// Forwarded blocks, each with a layer from an upper level, inside the libraries that rely on refs and native props.
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const bem = require('bem-strata/esbuild');
const { build } = require('esbuild');
const { describeInBrowser } = require('../support/browser');
const { createProject } = require('../support/project');

const FILES = {
  'common.blocks/Button/Button.jsx': `import { decl, forward } from 'bem-strata';
    export default decl({ block: 'Button', tag: 'button', attrs: { type: 'button' } }, forward);`,
  'desktop.blocks/Button/Button.jsx': `import { decl } from 'bem-strata';
    export default decl({
      block: 'Button',
      state: { clicks: 0 },
      attrs(props, { clicks }) {
        return {
          ...this.__base(props),
          ref: (node) => { this.node = node; },
          'aria-keyshortcuts': props.shortcut,
          'data-clicks': clicks,
          onClick: (event) => event.currentTarget === this.node && this.setState({ clicks: clicks + 1 }),
        };
      },
    });`,
  'common.blocks/TextField/TextField.jsx': `import { decl, forward } from 'bem-strata';
    export default decl({ block: 'TextField', tag: 'input', attrs: { type: 'text' } }, forward);`,
  'desktop.blocks/TextField/TextField.jsx': `import { Bem, decl } from 'bem-strata';
    import { useRef, useState } from 'react';
    export default decl({
      block: 'TextField',
      useHooks() {
        const [length, setLength] = useState(0);
        return { length, setLength, input: useRef(null) };
      },
      attrs(props) {
        const { input, setLength } = this.hooks;
        return { ...this.__base(props), ref: input, onChange: () => setLength(input.current.value.length) };
      },
      wrap({ label }, state, node) {
        return <label>{label} {node} <Bem elem="Length" tag="small">{this.hooks.length}</Bem></label>;
      },
    }, { ownProps: ['label'] });`,
  'main.jsx': `import { Popover as BasePopover } from '@base-ui/react/popover';
    import * as Dialog from '@radix-ui/react-dialog';
    import * as Popover from '@radix-ui/react-popover';
    import * as Tooltip from '@radix-ui/react-tooltip';
    import { StrictMode, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import { useForm } from 'react-hook-form';
    import Button from 'b:Button';
    import TextField from 'b:TextField';

    function Form() {
      const { register, handleSubmit } = useForm({ defaultValues: { city: 'Oslo' } });
      const [sent, setSent] = useState('');
      return <form onSubmit={handleSubmit((values) => setSent(values.city))}>
        <TextField label="City" {...register('city', { required: true })} />
        <Button type="submit">Send</Button>
        <output>{sent}</output>
      </form>;
    }

    createRoot(document.getElementById('root')).render(<StrictMode>
      <Dialog.Root>
        <Dialog.Trigger asChild><Button shortcut="D">Dialog</Button></Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Content className="panel">
            <Dialog.Title>Title</Dialog.Title>
            <Dialog.Description>Text</Dialog.Description>
            <Dialog.Close asChild><Button>Close</Button></Dialog.Close>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
      <Popover.Root>
        <Popover.Trigger asChild><Button shortcut="P">Radix popover</Button></Popover.Trigger>
        <Popover.Portal><Popover.Content className="panel">From Radix</Popover.Content></Popover.Portal>
      </Popover.Root>
      <Tooltip.Provider delayDuration={0}>
        <Tooltip.Root>
          <Tooltip.Trigger asChild><Button>Tooltip</Button></Tooltip.Trigger>
          <Tooltip.Portal><Tooltip.Content side="bottom" className="panel">A hint</Tooltip.Content></Tooltip.Portal>
        </Tooltip.Root>
      </Tooltip.Provider>
      <BasePopover.Root>
        <BasePopover.Trigger render={<Button shortcut="B" />}>Base UI popover</BasePopover.Trigger>
        <BasePopover.Portal>
          <BasePopover.Positioner><BasePopover.Popup className="panel">From Base UI</BasePopover.Popup></BasePopover.Positioner>
        </BasePopover.Portal>
      </BasePopover.Root>
      <Form />
    </StrictMode>);`,
  'index.html': `<!doctype html>
    <style>.Button { margin: 60px 30px 0; } .panel { border: 1px solid; padding: 8px; background: white; }</style>
    <div id="root"></div><script src="out.js"></script>`,
};

describeInBrowser('a forwarded block', (openPage) => {
  let project, page, problems;

  beforeAll(() => {
    project = createProject(FILES);
    return build({
      absWorkingDir: project.root,
      entryPoints: ['main.jsx'],
      outfile: 'out.js',
      bundle: true,
      jsx: 'automatic',
      nodePaths: [path.join(__dirname, '../../node_modules')],
      plugins: [bem({ platform: 'desktop' })],
    });
  });
  beforeEach(async () => {
    ({ page, problems } = await openPage(pathToFileURL(project.path('index.html')).href));
  });
  afterEach(() => expect(problems).toEqual([]));

  const buttonOf = (text) => page.locator(`.Button:text-is("${text}")`);
  const waitForFocusOn = (locator) => locator.and(page.locator(':focus')).waitFor();

  /** A library can centre its panel under the trigger only if the ref has given it the node. */
  async function waitForPanelUnder(trigger) {
    const isUnder = (node) => {
      const [above, panel] = [node, document.querySelector('.panel')].map((each) => each?.getBoundingClientRect());
      const offCentre = panel && panel.left + panel.width / 2 - (above.left + above.width / 2);
      return Math.abs(offCentre) < 2 && Math.abs(panel.top - above.bottom) < 2;
    };
    await page.waitForFunction(isUnder, await trigger.elementHandle());
  }

  async function expectOpenedBy(trigger, shortcut) {
    const names = ['aria-expanded', 'data-clicks', 'aria-keyshortcuts', 'shortcut'];
    expect(await Promise.all(names.map((name) => trigger.getAttribute(name)))).toEqual(['true', '1', shortcut, null]);
  }

  test("opens Radix's Dialog, and gets the focus back", async () => {
    await buttonOf('Dialog').click();
    await waitForFocusOn(buttonOf('Close'));
    await expectOpenedBy(buttonOf('Dialog'), 'D');

    await buttonOf('Close').click();
    await waitForFocusOn(buttonOf('Dialog'));
  });

  test.each([
    ['Radix popover', 'P'],
    ['Base UI popover', 'B'],
  ])('anchors a %s, and gets the focus back', async (name, shortcut) => {
    await buttonOf(name).click();
    await waitForPanelUnder(buttonOf(name));
    await expectOpenedBy(buttonOf(name), shortcut);
    if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${shortcut}.png` });

    await waitForFocusOn(page.getByRole('dialog'));
    await page.keyboard.press('Escape');
    await waitForFocusOn(buttonOf(name));
  });

  test("anchors Radix's Tooltip, which describes it", async () => {
    await buttonOf('Tooltip').hover();
    await waitForPanelUnder(buttonOf('Tooltip'));
    const id = await buttonOf('Tooltip').getAttribute('aria-describedby');
    expect(await page.locator(`[id="${id}"]`).textContent()).toBe('A hint');
  });

  test("takes react-hook-form's default, its focus on an error, and submits what was typed", async () => {
    const input = page.getByLabel('City');
    expect(await input.inputValue()).toBe('Oslo');

    await input.clear();
    await buttonOf('Send').click();
    await waitForFocusOn(input);

    await input.pressSequentially('Lisbon');
    await buttonOf('Send').click();
    expect(await page.locator('output:not(:empty)').textContent()).toBe('Lisbon');
    expect(await page.locator('.TextField-Length').textContent()).toBe('6');
  });
});

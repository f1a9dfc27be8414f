// The blocks and pages of a new project.

const page = (platform: string): string => `import Counter from 'b:Counter';
import Page from 'b:Page';

export const title = 'Hello, ${platform}';

export default function Index() {
  return (
    <Page title={title}>
      <p>
        This counter is declared in <code>common.blocks</code> and redefined in <code>${platform}.blocks</code>.
      </p>
      <Counter start={0} />
    </Page>
  );
}
`;

const counterLayer = (verb: string): string => `import { decl, type Above } from 'bem-strata';
import type Counter from '../../common.blocks/Counter/Counter';

export default decl({
  block: 'Counter' as Above<typeof Counter>,
  label() {
    return this.__base().replace('Press', '${verb}');
  },
});
`;

export const STARTER_BLOCKS: Readonly<Record<string, string>> = {
  'common.blocks/Page/Page.tsx': `import { Bem, decl, forward } from 'bem-strata';
import type { ReactNode } from 'react';

// The wrapper passes a ref and native props on to the node, except for those in ownProps.
export default decl(
  {
    block: 'Page',
    tag: 'main',
    content: ({ title, children }: { title: string; children?: ReactNode }) => (
      <>
        <Bem elem="Title" tag="h1">
          {title}
        </Bem>
        {children}
      </>
    ),
  },
  { ownProps: ['title'] },
  forward,
);
`,
  'common.blocks/Page/Page.css': `:root {
  color-scheme: light dark;
  --accent: #4f46e5;
  --surface: color-mix(in srgb, var(--accent) 10%, Canvas);
}

body {
  margin: 0;
  font: 1.0625rem/1.6 system-ui, sans-serif;
}

.Page {
  max-width: 32rem;
  margin: 0 auto;
  padding: 14vh 1.5rem 2rem;
}

.Page-Title {
  margin: 0;
  font-size: 2.5rem;
  line-height: 1.15;
  letter-spacing: -0.02em;
}

.Page code {
  padding: 0.1em 0.35em;
  border-radius: 0.3em;
  background: var(--surface);
  font-size: 0.9em;
}
`,
  'common.blocks/Counter/Counter.tsx': `import { Bem, decl, forward } from 'bem-strata';

export default decl(
  {
    block: 'Counter',
    state: { presses: 0 },
    content({ start = 0 }: { start?: number }) {
      return (
        <>
          <Bem elem="Value" tag="output">
            {start + this.state.presses}
          </Bem>
          <Bem elem="Button" tag="button" attrs={{ type: 'button', onClick: () => this.press() }}>
            {this.label()}
          </Bem>
        </>
      );
    },
    label(): string {
      return 'Press me';
    },
    press() {
      this.setState({ presses: this.state.presses + 1 });
    },
  },
  { ownProps: ['start'] },
  forward,
);
`,
  'common.blocks/Counter/Counter.css': `.Counter {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 1rem;
  margin-top: 2rem;
  padding: 1.5rem 2rem;
  border-radius: 1rem;
  background: var(--surface);
}

.Counter-Value {
  font-size: 3rem;
  font-weight: 700;
  font-variant-numeric: tabular-nums;
}

.Counter-Button {
  padding: 0.6em 1.4em;
  border: 0;
  border-radius: 0.6em;
  background: var(--accent);
  color: white;
  font: inherit;
  font-weight: 600;
}
`,
  'desktop.blocks/Counter/Counter.tsx': counterLayer('Click'),
  'desktop.blocks/Counter/Counter.css': `.Counter-Button:hover {
  cursor: pointer;
  filter: brightness(1.15);
}
`,
  'touch.blocks/Counter/Counter.tsx': counterLayer('Tap'),
  'touch.blocks/Counter/Counter.css': `.Counter {
  flex-direction: column;
}

.Counter-Button {
  width: 100%;
  min-height: 3.5rem;
  touch-action: manipulation;
}

.Counter-Button:active {
  transform: scale(0.98);
}
`,
  'desktop.bundles/index/index.tsx': page('desktop'),
  'touch.bundles/index/index.tsx': page('touch'),
};

import { decl } from 'bem-strata';
import type { ComponentType } from 'react';

declare function withTheme<Props>(Inner: ComponentType<Props>): ComponentType<Props>;

const Themed = decl(
  {
    block: 'Themed',
    content({ title }: { title: string }) {
      return this.shout(title);
    },
    shout(text: string) {
      return text + this.props.title;
    },
  },
  withTheme,
).applyDecls();

<Themed title="Plan" />;
<Themed />; // ✗ Property 'title' is missing

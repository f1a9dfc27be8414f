import { decl } from 'bem-strata';
import { useState } from 'react';

export const SIZES = ['s', 'l'];

export default decl({
  block: 'Button',
  tag: 'button',
  useHooks() {
    const [clicks, setClicks] = useState(0);
    return { clicks, setClicks };
  },
  attrs({ id }: { id: string }) {
    return { id, 'data-clicks': this.hooks.clicks, onClick: () => this.hooks.setClicks(this.hooks.clicks + 1) };
  },
  content: 'common',
});

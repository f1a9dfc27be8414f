import { declMod, type Above } from 'bem-strata';
import type Button from 'b:Button';

export default declMod(
  { type: 'link' },
  {
    block: 'Button' as Above<typeof Button>,
    attrs(props: { href: string }, state) {
      return { ...this.__base(props, state), href: props.href, title: this.props.label };
    },
  },
);

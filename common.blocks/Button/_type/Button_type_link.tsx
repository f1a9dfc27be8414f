import { declMod } from 'bem-strata';
import type { ButtonProps } from '../Button';

interface LinkProps extends ButtonProps {
  href: string;
}

// The board has no links, so nothing imports this modifier and no bundle holds it.
export default declMod(
  { type: 'link' },
  {
    block: 'Button',
    tag: 'a',

    attrs(props: LinkProps, state: object) {
      return { ...this.__base(props, state), type: undefined, href: props.href, rel: 'external noreferrer' };
    },
  },
);

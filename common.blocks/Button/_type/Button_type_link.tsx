import { declMod } from 'bem-strata';

// The board has no links, so nothing imports this modifier and no bundle holds it.
export default declMod(
  { type: 'link' },
  {
    block: 'Button',
    tag: 'a',

    attrs(props, state) {
      return { ...this.__base(props, state), rel: 'external noreferrer' };
    },
  },
);

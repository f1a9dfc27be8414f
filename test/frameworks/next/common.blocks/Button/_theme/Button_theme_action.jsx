import { declMod } from 'bem-strata';

export default declMod(
  { theme: 'action' },
  {
    block: 'Button',
    content() {
      return `${this.__base()} action`;
    },
  },
);

import { declMod } from 'bem-strata';

export default declMod(
  { done: true },
  {
    block: 'Card',

    // A finished task has no priority to show.
    renderBadge() {
      return null;
    },
  },
);

import { decl } from 'bem-strata';

export default decl(
  { block: 'List', mods: ({ items }) => ({ long: items.length > 9 }), content: ({ items }) => items.join() },
  { defaultProps: { items: ['a'], gap: 1 } },
);

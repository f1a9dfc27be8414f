import { declMod } from 'bem-strata';

export default declMod({ empty: ({ items }) => items.length === 0 }, { block: 'List' });

import { declMod } from 'bem-strata';

export default declMod({ marker: ['dot', 'dash'] }, { block: 'List' });

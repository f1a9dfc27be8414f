import { declMod } from 'bem-strata';

export default declMod({ icon: '*' }, { block: 'Button' });

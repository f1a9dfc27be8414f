import { declMod } from 'bem-strata';

export default declMod({ size: '*' }, { block: 'Button' });

import { declMod } from 'bem-strata';

export default declMod({ size: 'l' }, { block: 'Button' });

import { declMod } from 'bem-strata';

export default declMod({ size: 's' }, { block: 'Button' });

import { declMod } from 'bem-strata';

export default declMod({ theme: 'clear' }, { block: 'Button' });

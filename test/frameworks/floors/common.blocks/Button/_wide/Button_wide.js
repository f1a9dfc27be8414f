import { declMod } from 'bem-strata';

export default declMod({ wide: true }, { block: 'Button' });

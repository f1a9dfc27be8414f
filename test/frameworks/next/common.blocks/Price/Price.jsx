import { decl } from 'bem-strata';

export default decl({ block: 'Price', tag: 'output' });

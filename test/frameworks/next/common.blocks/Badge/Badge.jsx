import { decl } from 'bem-strata';

export default decl({ block: 'Badge', attrs: { title: 'own' } });

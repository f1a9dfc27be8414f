import { decl } from 'bem-strata';
// Only a scan that follows BEM imports finds this package.
import 'react-dom/client';

export default decl({ block: 'Button', tag: 'button' });

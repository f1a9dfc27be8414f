import { decl } from 'bem-strata';

export default decl({ block: 'Badge', tag: 'mark', content: ({ children }) => <b>{children}</b> });

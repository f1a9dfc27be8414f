import { decl } from 'bem-strata';

export default decl({ block: 'Legacy', cls: ({ tone }: { tone?: string }) => tone });

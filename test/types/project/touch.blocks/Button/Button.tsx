import { decl } from 'bem-strata';

export default decl({ block: 'Button', mods: ({ ripple }: { ripple?: boolean }) => ({ ripple }) });

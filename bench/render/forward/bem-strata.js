import { decl, forward } from 'bem-strata';
import { itemOf } from './item.jsx';

const fields = { block: 'Button', tag: 'button', attrs: { type: 'button' }, mods: ({ look }) => ({ look }) };

export const Item = itemOf(decl(fields, forward).applyDecls());

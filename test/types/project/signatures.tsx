import { decl, declMod } from 'bem-strata';
import { is } from './is.js';

// `Parameters` and `ReturnType` read one signature only: that which takes a base, and gives any declaration.
declare const declared: ReturnType<typeof decl>;
declare const modifier: ReturnType<typeof declMod>;
const Any = declared.applyDecls();
const AnyModified = modifier.applyDecls();
<Any anything={is<unknown>()(Any.anything)} />;
<AnyModified anything />;

export const fields: Parameters<typeof decl>[1] = { block: 'A' };
export const modFields: Parameters<typeof declMod>[1] = { block: 'A' };
export const nameless: Parameters<typeof decl>[1] = {}; // ✗ Property 'block' is missing
export const logged = (...args: Parameters<typeof declMod>) => declMod(...args);
export const spread = (...args: Parameters<typeof decl>) => decl(...args);
export const all: ReturnType<typeof decl>[] = [decl({ block: 'A' })];

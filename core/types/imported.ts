import type { ComponentType } from 'react';

/** The default export of a BEM import, as `bem types` writes it. */
export type Imported<
  Scripts extends readonly unknown[],
  ModScripts extends readonly unknown[] = [],
  ClassOnly extends object = object,
> = [Scripts, ModScripts, ClassOnly] extends [never] ? never : ComponentType<Record<string, unknown>>;

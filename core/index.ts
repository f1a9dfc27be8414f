'use client';

export { cn, type ClassNameFormatter } from './render/cn.js';
export { createBem } from './create-bem.js';
export { Bem, Bem as default, decl, declMod } from './default-store.js';
export { forward } from './render/forward.js';

export type { Naming } from './naming.js';
export type { BemProps, Mix, Mods } from './types/bem.js';
export type { Declaration } from './types/component.js';
export type { DefaultOf, Imported, ImportedLayers } from './types/imported.js';
export type { Init } from './types/layer.js';
export type { PropsOf } from './types/props.js';
export type { Above } from './types/shape.js';

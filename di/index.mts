'use client';

// Node's `import` gets the CommonJS build, so that it shares one context with `require`.
export {
  ComponentRegistryConsumer,
  Registry,
  RegistryConsumer,
  registryContext,
  useComponentRegistry,
  useRegistries,
  useRegistry,
  withRegistry,
} from './index.js';
export type * from './index.js';

'use client';

export { RegistryConsumer, registryContext, useRegistries, useRegistry } from './context.js';
export { RegistryConsumer as ComponentRegistryConsumer, useRegistry as useComponentRegistry } from './context.js';
export { Registry } from './registry.js';
export { withRegistry, type WithRegistry } from './with-registry.js';

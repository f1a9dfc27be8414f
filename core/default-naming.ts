import type { Naming } from './naming.js';

/** The naming of the default store and of `cn`. */
export let defaultNaming: Naming = 'react';

try {
  // Spelled out, so that a bundler can replace it. Development builds refuse an unknown name.
  defaultNaming = (process.env.BEM_NAMING || 'react') as Naming;
} catch {
  // A browser has no `process`.
}

// The main entry as a server component gets it. `cn` runs there, and `Bem` is a reference to the client.
export { cn } from './render/cn.js';
export { Bem, default } from './index.js';

function clientOnly(name: string): () => never {
  return () => {
    throw new Error(
      `bem-strata: ${name}() was called in a server component, and declarations run on the client only. Reach the ` +
        "file through a BEM import. If it is on no level, or declares through a helper, start it with 'use client'.",
    );
  };
}

export const createBem = clientOnly('createBem');
export const decl = clientOnly('decl');
export const declMod = clientOnly('declMod');
export const forward = clientOnly('forward');

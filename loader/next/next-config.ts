// The parts of Next.js's config that are read or set. They are spelled out, so that `next` need not be installed.
import type { Configuration } from 'webpack';

export interface TurbopackOptions {
  readonly rules?: Readonly<Record<string, unknown>>;
  readonly resolveAlias?: Readonly<Record<string, unknown>>;
}

export interface WebpackContext {
  readonly dir: string;
  readonly isServer: boolean;
}

export interface NextConfig {
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly distDir?: string;
  readonly instrumentationClientInject?: readonly string[];
  readonly transpilePackages?: readonly string[];
  readonly turbopack?: TurbopackOptions;
  readonly webpack?: ((config: Configuration, context: WebpackContext) => Configuration) | null;
}

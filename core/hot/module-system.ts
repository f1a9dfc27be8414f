// The parts of webpack's runtime that hot updates use.
import type { Members } from '../model.js';

export type ModuleId = string | number;

export interface Module {
  readonly id: ModuleId;
  readonly parents: readonly ModuleId[];
  readonly children: readonly ModuleId[];
  exports: Members;
  readonly hot?: {
    readonly data?: object;
    accept(): void;
    decline(): void;
    invalidate(): void;
    dispose(handler: () => void): void;
    status(): string;
    addStatusHandler(handler: (status: string) => void): void;
  };
}

export interface Execution {
  readonly id: ModuleId;
  readonly module: Module;
  factory: (this: Members, ...args: unknown[]) => void;
}

export interface Require {
  /** What is called before each module runs. */
  readonly i: ((execution: Execution) => void)[];
}

import { resolve } from 'node:path';
import type { Command } from 'commander';
import { BemError, isFile } from '../levels';

/** `--config` goes through `bem_config`, so that it also reaches the plugins and the processes that a command starts. */
export function addConfigOption(program: Command): void {
  program
    .option('--config <file>', 'a config file that wins over .bemrc (default: bem_config)')
    .hook('preAction', () => {
      const { config } = program.opts<{ config?: string }>();
      if (config === undefined) return;
      const path = resolve(config);
      if (!isFile(path))
        throw new BemError({ place: '--config', cause: `There is no file ${path}.`, fix: 'Correct the path.' });
      process.env.bem_config = path;
    });
}

import { mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('..', import.meta.url));

/** Writes files into a temporary folder, with this package and React linked in. The caller removes it. */
export function writeProject(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'bem-bench-')));
  for (const [file, text] of Object.entries({ 'package.json': '{}', ...files })) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }

  mkdirSync(join(root, 'node_modules/@types'), { recursive: true });
  symlinkSync(CHECKOUT, join(root, 'node_modules/bem-strata'), 'junction');
  for (const name of ['react', 'react-dom', '@types/react']) {
    symlinkSync(join(CHECKOUT, 'node_modules', name), join(root, 'node_modules', name), 'junction');
  }
  return root;
}

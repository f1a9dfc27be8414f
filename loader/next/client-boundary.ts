// Next.js knows a client component by its path alone, so each import that crosses to the client needs a real file.
import { join } from 'node:path';
import { chunkNameOf, fileRequest, quote, type ModuleQuery, type ServerHost } from '../../levels';
import { writeCached, type Writer } from './cache-files';

/**
 * A hot update that gets past this file reloads the page. A re-export would let it, since Turbopack then sets the
 * exports apart from the code that accepts.
 */
function boundaryCode(request: string, names: readonly string[], hot: string): string {
  const lines = [
    "'use client';",
    `import * as given from ${quote(request)};`,
    ...names.map((name, index) => `const value${index} = given.${name}; export { value${index} as ${name} };`),
    `if (${hot}) ${hot}.accept();`,
  ];
  return `${lines.join('\n')}\n`;
}

/**
 * `here` is the generated module's folder, and `hot` the bundler's handle on a module. `clientRequest` is how a file in
 * `folder` asks for an import's own module.
 */
export function serverHost(
  loader: Writer,
  here: string,
  hot: string,
  clientRequest: (folder: string, query: ModuleQuery) => string,
): ServerHost {
  return {
    guard: fileRequest(here, join(__dirname, 'unreadable.js')),
    boundary(query, names) {
      const codeIn = (folder: string): string => boundaryCode(clientRequest(folder, query), names, hot);
      return fileRequest(here, writeCached(loader, chunkNameOf(query.specifier), 'boundary.js', codeIn));
    },
  };
}

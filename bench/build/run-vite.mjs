// A cold start of Vite's dev server. Prints the time until it has served every module of the page, as to a browser.
import { rmSync } from 'node:fs';
import { init, parse } from 'es-module-lexer';
import { createServer } from 'vite';
import { LEVELS } from './project.mjs';

const host = process.argv[2];
const options = { levels: LEVELS, wholeBlocks: host === 'wholeBlocks' };
const plugins = host === 'hand-written' ? [] : [(await import('bem-strata/vite')).default(options)];

rmSync('node_modules/.vite', { recursive: true, force: true });
const server = await createServer({ plugins, logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } });
await Promise.all([server.listen(), init]);
const listening = process.uptime();

const urls = [new URL('main.jsx', server.resolvedUrls.local[0]).href];
const seen = new Set(urls);
async function load(url) {
  const response = await fetch(url);
  const code = await response.text();
  if (!response.ok) throw new Error(`${url}: ${response.status}\n${code}`);
  for (const { n: specifier, d: dynamic } of parse(code)[0]) {
    const next = specifier && dynamic === -1 && new URL(specifier, url).href;
    if (!next || seen.has(next)) continue;
    seen.add(next);
    urls.push(next);
  }
}
// A browser keeps six connections.
while (urls.length > 0) {
  const wave = urls.splice(0);
  await Promise.all(
    Array.from({ length: 6 }, async () => {
      while (wave.length > 0) await load(wave.shift());
    }),
  );
}

const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ listening, seconds: process.uptime(), megabytes, modules: seen.size }));
await server.close();

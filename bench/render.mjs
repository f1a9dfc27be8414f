// Render time on the server and in Chromium. Arguments narrow it: `node bench/render.mjs server cards 19`.
import assert from 'node:assert';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium } from '../test/support/find-chromium.js';
import { bundle, comparable, WORKLOADS } from './render/variants.mjs';
import { chosen, interleave, summary } from './measure.mjs';

/** One process or page may be faster than the next for as long as it lives, so each variant gets several in turn. */
const SITTINGS = 6;
const WARM_UP = 6;
const ROUNDS = 8;

// A sample is several renders, so that it has its share of garbage collection.
const HOSTS = {
  server: {
    platform: 'node',
    open(file) {
      const child = fork(file);
      const ask = async (message) => (child.send(message), (await once(child, 'message'))[0]);
      return {
        markup: () => ask({}),
        time: async () => ({ renderToString: await ask({ renders: 6 }) }),
        close: () => child.disconnect(),
      };
    },
  },
  browser: {
    platform: 'browser',
    async open(file) {
      browser ??= await chromium.launch({ executablePath: findChromium() });
      const page = await browser.newPage();
      await page.addScriptTag({ path: file });
      return {
        markup: () => page.evaluate('markup()'),
        time: () => page.evaluate('time(3)'),
        close: () => page.close(),
      };
    },
  },
};

/** The samples of each variant, in new processes or pages. */
async function sit(open, variants) {
  const running = [];
  for (const index of variants.keys()) running.push(await open(fileOf(index)));

  const markups = await Promise.all(running.map(async ({ markup }) => comparable(await markup())));
  markups.forEach((markup, index) => assert(markup === markups[0], `${variants[index].name} renders other markup`));

  await interleave(running, WARM_UP, ({ time }) => time());
  const samples = await interleave(running, ROUNDS, ({ time }) => time());
  await Promise.all(running.map(({ close }) => close()));
  return samples;
}

async function compare(host, workload, react) {
  const { platform, open } = HOSTS[host];
  const variants = WORKLOADS[workload].filter(
    (variant) => (variant.react ?? react) === react && (host === 'server' || !variant.serverOnly),
  );
  for (const [index, variant] of variants.entries()) await bundle(platform, workload, variant, react, fileOf(index));

  const sittings = [];
  while (sittings.length < SITTINGS) sittings.push(await sit(open, variants));
  const samples = variants.map((_, index) => sittings.flatMap((sitting) => sitting[index]));

  const rowOf = (index) =>
    Object.keys(samples[0][0]).flatMap((metric) => {
      const { value, ratio } = summary(samples, index, metric);
      return [
        [`${metric}, ms`, value],
        [`${metric}, ×`, ratio],
      ];
    });
  console.log(`\n${workload}, ${host}, React ${react}`);
  console.table(Object.fromEntries(variants.map(({ name }, index) => [name, Object.fromEntries(rowOf(index))])));
}

const folder = mkdtempSync(join(tmpdir(), 'bem-bench-'));
const fileOf = (index) => join(folder, `${index}.cjs`);
let browser;
try {
  for (const host of chosen(Object.keys(HOSTS))) {
    for (const workload of chosen(Object.keys(WORKLOADS))) {
      for (const react of chosen([19, 18])) await compare(host, workload, react);
    }
  }
} finally {
  await browser?.close();
  rmSync(folder, { recursive: true });
}

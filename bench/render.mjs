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
import { chosen, interleave, median } from './measure.mjs';

const HOSTS = {
  server: {
    platform: 'node',
    rounds: 61,
    open(file) {
      const child = fork(file);
      const ask = async (message) => (child.send(message), (await once(child, 'message'))[0]);
      return {
        markup: () => ask({}),
        time: async () => ({ renderToString: await ask({ renders: 2 }) }),
        close: () => child.disconnect(),
      };
    },
  },
  browser: {
    platform: 'browser',
    rounds: 41,
    async open(file) {
      browser ??= await chromium.launch({ executablePath: findChromium() });
      const page = await browser.newPage();
      await page.addScriptTag({ path: file });
      return {
        markup: () => page.evaluate('markup()'),
        time: () => page.evaluate('time(1)'),
        close: () => page.close(),
      };
    },
  },
};

async function compare(host, workload, react) {
  const { platform, rounds, open } = HOSTS[host];
  const variants = WORKLOADS[workload].filter(
    (variant) => (variant.react ?? react) === react && (host === 'server' || !variant.serverOnly),
  );
  const running = [];
  for (const [index, variant] of variants.entries()) {
    const file = join(folder, `${index}.cjs`);
    bundle(platform, workload, variant, react, file);
    running.push(await open(file));
  }

  const markups = await Promise.all(running.map(async ({ markup }) => comparable(await markup())));
  markups.forEach((markup, index) => assert(markup === markups[0], `${variants[index].name} renders other markup`));

  await interleave(running, 12, ({ time }) => time());
  const samples = await interleave(running, rounds, ({ time }) => time());
  await Promise.all(running.map(({ close }) => close()));

  const medianOf = (index, metric) => median(samples[index].map((sample) => sample[metric]));
  // Taken within each round, because a shared machine changes its speed from one second to the next.
  const ratioOf = (index, metric) =>
    median(samples[index].map((sample, round) => sample[metric] / samples[0][round][metric]));
  const rowOf = (index) =>
    Object.keys(samples[0][0]).flatMap((metric) => [
      [`${metric}, ms`, Number(medianOf(index, metric).toFixed(2))],
      [`${metric}, ×`, Number(ratioOf(index, metric).toFixed(2))],
    ]);
  console.log(`\n${workload}, ${host}, React ${react}`);
  console.table(Object.fromEntries(variants.map(({ name }, index) => [name, Object.fromEntries(rowOf(index))])));
}

const folder = mkdtempSync(join(tmpdir(), 'bem-bench-'));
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

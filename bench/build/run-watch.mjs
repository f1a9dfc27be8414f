// Webpack in watch mode. Prints the median time of a rebuild after an edit of one level file.
import { EventEmitter, once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import webpack from 'webpack';
import { median } from '../measure.mjs';
import { scriptsOf } from './project.mjs';
import { checked, webpackConfig } from './webpack-config.mjs';

const EDITS = 7;
const builds = new EventEmitter();
const watching = webpack(webpackConfig(process.argv[2])).watch({}, (error, stats) =>
  builds.emit('done', checked(error, stats)),
);

const [first] = await once(builds, 'done');
const { size: modules } = first.compilation.modules;
const times = [];
while (times.length < EDITS) {
  // The watcher scans its folders after a build.
  await setTimeout(times.length === 0 ? 4000 : 1000);
  appendFileSync(scriptsOf(100 + times.length)[1], '\n// edited');
  const [{ startTime, endTime }] = await once(builds, 'done');
  times.push((endTime - startTime) / 1000);
}
console.log(JSON.stringify({ seconds: median(times), megabytes: process.resourceUsage().maxRSS / 1024, modules }));
watching.close(() => {});

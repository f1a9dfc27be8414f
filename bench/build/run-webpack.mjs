// One cold build of the project in the current folder. Prints its time, peak memory and number of modules.
import webpack from 'webpack';
import { checked, webpackConfig } from './webpack-config.mjs';

webpack(webpackConfig(process.argv[2]), (error, stats) => {
  const { size: modules } = checked(error, stats).compilation.modules;
  console.log(JSON.stringify({ seconds: process.uptime(), megabytes: process.resourceUsage().maxRSS / 1024, modules }));
});

import { fileURLToPath } from 'node:url';
import bem from 'bem-strata/next';

const platform = process.env.BEM_PLATFORM;
const textLoader = fileURLToPath(new URL('text-loader.js', import.meta.url));

export default bem({ platform })({
  distDir: `.next/${platform}`,
  assetPrefix: `/${platform}`,
  // Webpack's dev server would forget a page that is not open, and compile it again.
  onDemandEntries: { maxInactiveAge: 3_600_000, pagesBufferLength: 10 },
  // Turbopack's dev server takes no edits while it writes its cache.
  experimental: { turbopackFileSystemCacheForDev: false },
  // The app's own settings, which have to stay.
  turbopack: { rules: { '*.txt': { loaders: [textLoader], as: '*.js' } } },
  webpack(config) {
    config.module.rules.push({ test: /\.txt$/, use: textLoader });
    return config;
  },
});

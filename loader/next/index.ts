import { join, resolve } from 'node:path';
import {
  BemError,
  cacheFolder,
  configWatchOf,
  digest,
  fileRequest,
  isFolder,
  keepTypesFresh,
  writeIfChanged,
  type Options,
  type TypesOption,
} from '../../levels';
import { VirtualModules } from '../shared/virtual-modules';
import { read } from '../webpack/reading';
import { appFolder } from './app-folder';
import { followProject } from './follow-project';
import type { NextConfig } from './next-config';
import { isWebpackOnly } from './next-version';
import { turbopackConfig } from './turbopack-config';
import { writeFilesAhead } from './turbopack-modules';
import { addToAppEntry, extendWebpack } from './webpack-config';

/** The commands that compile or check types without a dev server. */
const BUILDING = ['build', 'typegen'];

const followed = new Set<string>();

function extend(config: NextConfig, root: string, { types, ...options }: Options & TypesOption): NextConfig {
  const isOld = isWebpackOnly(root);
  const context = { cwd: root, definedLang: config.env?.BEM_LANG };
  const modules = new VirtualModules(options, root, context.definedLang);
  const output = resolve(root, config.distDir ?? '.next');
  const keeper = keepTypesFresh(options, { cwd: root, output, types, warn: console.warn });

  /** Text that changes with all that an import depends on and cannot watch: the config, and flat files. */
  function version(): string {
    const reading = read(options, context);
    return digest(JSON.stringify([reading.key, reading.version, [...reading.flatFiles]]));
  }
  const hasAppRouter = ['app', 'src/app'].some((folder) => isFolder(join(root, folder)));
  const isBuilding = BUILDING.some((command) => process.argv.includes(command));
  const isDevelopment = process.env.NODE_ENV === 'development';
  const versionFile = join(cacheFolder(root), `version.${digest(read(options, context).key)}`, 'version.txt');

  if (isDevelopment && !followed.has(versionFile)) {
    followed.add(versionFile);
    followProject(root, output, () => {
      modules.forget();
      writeIfChanged(versionFile, version());
      keeper.refresh();
      return [...modules.watched, ...configWatchOf(modules.project).missing];
    });
  } else if (isBuilding) {
    keeper.refresh();
  }
  if ((isDevelopment || isBuilding) && process.env.TURBOPACK && !(modules.project instanceof BemError)) {
    writeFilesAhead(modules.project, root, hasAppRouter);
  }

  const pageScript = fileRequest(root, join(__dirname, 'repeated-styles.js'));
  const freshness = isDevelopment ? { versionFile } : { version: version() };
  const loaderOptions = { options, definedLang: context.definedLang, hasAppRouter, ...freshness };
  return {
    ...config,
    // An old version would warn of these keys.
    ...(!isOld && {
      turbopack: turbopackConfig(config.turbopack, modules, loaderOptions),
      ...(isDevelopment && {
        instrumentationClientInject: [...(config.instrumentationClientInject ?? []), pageScript],
      }),
    }),
    // The Pages Router would leave these to Node, which knows no BEM import and has one store for all platforms.
    transpilePackages: [...new Set([...(config.transpilePackages ?? []), modules.packageName, ...modules.libraries])],
    webpack(own, webpackContext) {
      extendWebpack(own, webpackContext, options);
      if (isOld && isDevelopment && hasAppRouter && !webpackContext.isServer) addToAppEntry(own, root, pageScript);
      return config.webpack ? config.webpack(own, webpackContext) : own;
    },
  };
}

/**
 * Adds BEM imports to a Next.js config, for Turbopack and webpack. The config may be an object or a function.
 *
 * @example
 * export default bem({ platform: 'touch' })(nextConfig);
 */
function bem(options: Options & TypesOption = {}): <Config extends object = object>(config?: Config) => Config {
  const root = appFolder();
  function wrap(config: unknown = {}): unknown {
    if (typeof config === 'function') return async (...args: unknown[]) => wrap(await config(...args));
    return config instanceof Promise ? config.then(wrap) : extend(Object(config), root, options);
  }
  // Each form of a config gives the same form.
  return <Config>(config?: Config) => wrap(config) as Config;
}

export = Object.assign(bem, { default: bem });

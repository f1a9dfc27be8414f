import { dirname } from 'node:path';
import type { Compiler, WebpackPluginInstance } from 'webpack';
import { checkHostVersion, isBemSpecifier, PACKAGE_NAME, queryFor, type Options, type TypesOption } from '../../levels';
import { redirectionToApp } from './app-runtime';
import { followConfig, readingOf } from './compilation-project';
import { followTypes } from './follow-types';
import { overruleExternals } from './overrule-externals';
import { GENERATED, LOADER, moduleRequest } from './module-request';
import { reviewBuild } from './review-build';

/**
 * A webpack plugin for BEM imports. It catches them as they are resolved, so it needs no rule and no Babel.
 *
 * @example
 * plugins: [bem({ platform: 'desktop' })]
 */
function bem({ types, ...options }: Options & TypesOption = {}): WebpackPluginInstance {
  return {
    apply(compiler: Compiler) {
      checkHostVersion('webpack', compiler.webpack?.version);
      // This rule matches nothing. It only gives the options a name that a request can refer to.
      compiler.options.module.rules.push({
        test: () => false,
        use: [{ loader: LOADER, options, ident: PACKAGE_NAME }],
      });
      followConfig(compiler, options);
      followTypes(compiler, options, types);

      compiler.hooks.compilation.tap(PACKAGE_NAME, (compilation, { normalModuleFactory }) => {
        const { project } = readingOf(compilation, options);
        overruleExternals(compilation, project);
        reviewBuild(compilation);
        const redirect = redirectionToApp(compiler.context);
        normalModuleFactory.hooks.beforeResolve.tap(PACKAGE_NAME, (data) => {
          if (redirect(data) || !isBemSpecifier(data.request)) return;
          // Whatever the types say, it is `null` for the entry of a DLL and for a module that a container exposes.
          const importer = (data.contextInfo.issuer ?? '').replaceAll('\0', '');
          const query = queryFor(project, data.request, importer, data.dependencyType === 'commonjs');
          // With one context for all importers, webpack resolves each generated module once.
          data.context = dirname(GENERATED);
          data.request = moduleRequest(data.context, `??${PACKAGE_NAME}`, query);
        });
      });
    },
  };
}

export = Object.assign(bem, { default: bem });

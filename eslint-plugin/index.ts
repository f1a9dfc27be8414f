import type { Linter, Rule } from 'eslint';
import { checkHostVersion, PACKAGE_NAME, packageVersion } from '../levels';
import { entityMatchesPath } from './rules/entity-matches-path';
import { noDuplicate } from './rules/no-duplicate';
import { noExtraneous } from './rules/no-extraneous';
import { noHiddenComponent } from './rules/no-hidden-component';
import { noLateBase } from './rules/no-late-base';
import { noMissingBase } from './rules/no-missing-base';
import { noMisspeltProp } from './rules/no-misspelt-prop';
import { noRestrictedInjectable } from './rules/no-restricted-injectable';
import { noUnresolvedImport } from './rules/no-unresolved-import';
import { order } from './rules/order';
import { sortDependencies } from './rules/sort-dependencies';

const ownRules = {
  'no-unresolved-import': noUnresolvedImport,
  'entity-matches-path': entityMatchesPath,
  'no-hidden-component': noHiddenComponent,
  'no-late-base': noLateBase,
  'no-missing-base': noMissingBase,
  'no-misspelt-prop': noMisspeltProp,
  order,
  'no-duplicate': noDuplicate,
  'no-extraneous': noExtraneous,
  'no-restricted-injectable': noRestrictedInjectable,
  'sort-dependencies': sortDependencies,
};

/** ESLint tells a plugin no version, but `sourceCode` is what came with the oldest one that the rules run on. */
const checkingVersion = (rule: Rule.RuleModule): Rule.RuleModule => ({
  ...rule,
  create(context) {
    if (!context.sourceCode) checkHostVersion('ESLint', undefined);
    return rule.create(context);
  },
});

// `fromEntries` forgets the keys.
const rules = Object.fromEntries(
  Object.entries(ownRules).map(([name, rule]) => [name, checkingVersion(rule)]),
) as Plugin['rules'];

interface Plugin {
  meta: { name: string; version: string };
  rules: Record<keyof typeof ownRules, Rule.RuleModule>;
  configs: { recommended: Linter.Config };
}

/** These judge what an author meant, and may be wrong. */
const WARNINGS = ['no-hidden-component', 'no-misspelt-prop'];

const recommended: Linter.Config = {
  name: `${PACKAGE_NAME}/recommended`,
  rules: Object.fromEntries(
    Object.entries(rules).flatMap(([name, { meta }]) =>
      meta?.docs?.recommended ? [[`${PACKAGE_NAME}/${name}`, WARNINGS.includes(name) ? 'warn' : 'error']] : [],
    ),
  ),
};

/**
 * An ESLint plugin with rules for BEM imports, declarations and injection.
 *
 * @example
 * export default defineConfig(bem.configs.recommended);
 */
const bem: Plugin = { meta: { name: PACKAGE_NAME, version: packageVersion() }, rules, configs: { recommended } };
recommended.plugins = { [PACKAGE_NAME]: bem };

// Node finds the named exports of a CommonJS file by looking for this form.
module.exports.meta = bem.meta;
module.exports.rules = bem.rules;
module.exports.configs = bem.configs;

// Not enumerable, because ESLint and the tools around it walk a plugin's keys.
export = Object.defineProperty(bem, 'default', { value: bem });

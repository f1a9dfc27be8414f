// Turns a plan into code. What the code calls at run time is in core/link/.
import { notationOf } from '../notation/entity';
import type { Code, Required } from '../plan/read-expression';
import { requiredBy } from '../plan/user-generators';
import { contestedNames, holdersOf } from '../plan/exporters';
import type { Plan } from '../plan/import-plan';
import type { Request } from '../notation/specifier';

/** Expressions for the namespaces that the host has loaded. */
export interface Loaded extends Pick<Specifiers, 'isWebpack'> {
  readonly file: (file: { readonly path: string }) => string;
  /** For one of `extrasOf(plan)`. */
  readonly extra: (required: Required) => string;
  /** A function of core/link/. */
  readonly helper: (name: 'translator' | 'asModule' | 'exportsOf') => string;
  /** Used if the plan has a base. */
  readonly base: string;
  /** The package's main entry. Used if the plan has an empty `decl`. */
  readonly runtime: string;
}

/** How a generated module writes its imports. */
export interface Specifiers {
  readonly file: (path: string) => string;
  readonly module: (request: Request) => string;
  readonly link: string;
  readonly runtime: () => string;
  /** Whether the bundler is webpack or Rspack, where a namespace is there before its module has run. */
  readonly isWebpack?: boolean;
  /** Whether a file is a stylesheet that the host keeps without being named, and whose namespace cannot be read. */
  readonly isBareStyle?: (path: string) => boolean;
  /** For hot updates: the host's module of core/hot/, and an expression for the host's handle on the generated one. */
  readonly hot?: { readonly specifier: string; readonly handle: string };
}

/** A value as code. */
export const quote = (value: unknown): string => JSON.stringify(value);
const list = (items: readonly string[]): string => `[${items.join(', ')}]`;
const classOnlyOf = ({ classOnly }: Plan): unknown[] => classOnly.map(({ mod, val }) => [mod, val ?? true]);

/** What generators' code requires besides the plan's files. A host loads it after them. */
export function extrasOf({ files, generated }: Plan): Required[] {
  const all = generated ? [generated.value ?? [], ...generated.effects].flatMap(requiredBy) : [];
  const extras = all.filter(({ source }) => !files.some(({ path }) => path === source));
  return [...new Map(extras.map((each) => [each.source, each])).values()];
}

function expressionOf(code: Code, plan: Plan, loaded: Loaded): string {
  const write = (required: Required): string => {
    const file = plan.files.find(({ path }) => path === required.source);
    const namespace = file ? loaded.file(file) : loaded.extra(required);
    return required.isCommonJs ? `(${loaded.helper('exportsOf')}(${namespace}))` : namespace;
  };
  return code.map((piece) => (typeof piece === 'string' ? piece : write(piece))).join('');
}

/** The module that an import gives when its exports are not those of level files. */
function givenBy(plan: Plan, loaded: Loaded): string | undefined {
  const { keysets, generated, files } = plan;
  if (keysets) return `{ default: ${loaded.helper('translator')}(${quote(keysets)}, ${list(files.map(loaded.file))}) }`;
  return generated?.value && `${loaded.helper('asModule')}(${expressionOf(generated.value, plan, loaded)})`;
}

/**
 * The `Parts` that `link` takes. Every file's namespace is in it, also a stylesheet's: a bundler drops an import
 * that nothing uses when the file's package says `"sideEffects": false`.
 */
export function generateParts(plan: Plan, loaded: Loaded): string {
  const { owner, scripts, modScripts, classOnly, emptyDecl } = plan;
  const named = new Set([...scripts, ...modScripts.flat()].map(({ path }) => path));
  const styles = plan.keysets ? [] : plan.files.filter(({ path }) => !named.has(path));
  const given = givenBy(plan, loaded);
  const effects = plan.generated?.effects.map((code) => expressionOf(code, plan, loaded)) ?? [];
  const statics = emptyDecl?.naming && { __dangerouslySetNaming: emptyDecl.naming };
  // Rolldown assigns a namespace only when its module starts to run, so inside a cycle it has to be read again.
  const live = (name: string, items: readonly string[]): string =>
    loaded.isWebpack ? `${name}: ${list(items)}` : `get ${name}() { return ${list(items)}; }`;
  const fields = [
    // `link` hands an entity's component to all imports of that name that still lack a value.
    `name: ${quote(notationOf(owner) + (given ? ' as given' : ''))}`,
    given && `given: ${given}`,
    effects.length > 0 && `effects: ${list(effects)}`,
    live('scripts', plan.base ? [loaded.base] : scripts.map(loaded.file)),
    (plan.partial || plan.base) && 'partial: true',
    plan.takingBelow?.length && `takingBelow: ${quote(plan.takingBelow)}`,
    plan.isBelow && 'below: true',
    plan.isSelf && 'self: true',
    modScripts.length > 0 &&
      live(
        'mods',
        modScripts.map((files) => list(files.map(loaded.file))),
      ),
    styles.length > 0 && `styles: ${list(styles.map(loaded.file))}`,
    classOnly.length > 0 && `classOnly: ${quote(classOnlyOf(plan))}`,
    emptyDecl && `empty: [${loaded.runtime}.decl, ${quote(owner)}, ${quote(statics ?? {})}]`,
  ];
  return `{ ${fields.filter(Boolean).join(', ')} }`;
}

/** An expression for the first of `holders` that has the name, read from it. */
export function pickName(holders: readonly string[], name: string): string {
  const pick = `function (found, next) { return ${quote(name)} in found ? found : next; }`;
  return `${list(holders)}.reduce(${pick})[${quote(name)}]`;
}

/**
 * What stands for the call of `link` where there is none. It names each file, so that webpack keeps those of a package
 * with `"sideEffects": false`. It never runs, and a minifier removes it.
 */
export function keepFiles({ files, plain }: Plan, namespaceOf: Loaded['file']): string {
  // One export is enough, and leaves the others to be shaken out.
  const mentions = files.map((file) => namespaceOf(file) + (file === plain?.defaultFrom ? '.default' : ''));
  return `void function () { return ${list(mentions)}; };`;
}

function namedExports(exporters: Plan['exporters'], namespaceOf: Loaded['file'], sourceOf: Loaded['file']): string[] {
  const contested = contestedNames(exporters).map((name, index) => {
    const [holder, ...rest] = holdersOf(exporters, name);
    if (holder && rest.length === 0) return `export { ${name} } from ${sourceOf(holder)};`;
    const picked = pickName(holdersOf(exporters, name).map(namespaceOf), name);
    return `var picked${index} = ${picked}; export { picked${index} as ${name} };`;
  });
  return [...exporters.map(({ file }) => `export * from ${sourceOf(file)};`), ...contested];
}

/** The ES module that an import stands for. No transpiler sees it, so all but its imports and exports is ES5. */
export function generateModule(plan: Plan, specifiers: Specifiers): string {
  const { hot, isWebpack } = specifiers;
  const base = plan.base && quote(specifiers.module(plan.base));
  const sourceOf = ({ path }: { path: string }): string => quote(specifiers.file(path));
  const isBare = ({ path }: { path: string }): boolean => specifiers.isBareStyle?.(path) ?? false;
  const places = new Map(plan.files.map(({ path }, index) => [path, index]));
  const file = ({ path }: { path: string }): string => (isBare({ path }) ? '{}' : `file${places.get(path)}`);
  const extras = extrasOf(plan);
  const extra = ({ source }: Required): string => `extra${extras.findIndex((other) => other.source === source)}`;
  const helpers = new Set(['link']);
  const helper = (name: string): string => {
    helpers.add(name);
    return name;
  };
  const parts = generateParts(plan, { file, extra, helper, base: 'base', runtime: 'runtime', isWebpack });
  const facts = hot && { files: plan.files.map(({ path }) => specifiers.file(path)), classOnly: classOnlyOf(plan) };

  const exporters = plan.exporters.filter((each) => !isBare(each.file));
  const defaultSource = base ?? (plan.plain?.defaultFrom && sourceOf(plan.plain.defaultFrom));
  const assign = defaultSource ? '' : ', function (linked) { value = linked; }';
  const lines = [
    // This comes first, so that it sees the level files run.
    hot && `import { acceptImport } from ${quote(hot.specifier)};`,
    !plan.plain && `import { ${[...helpers].join(', ')} } from ${quote(specifiers.link)};`,
    plan.emptyDecl && `import * as runtime from ${quote(specifiers.runtime())};`,
    base && `import * as base from ${base};`,
    ...plan.files.map((each) => `import ${isBare(each) ? '' : `* as ${file(each)} from `}${sourceOf(each)};`),
    ...extras.map(
      (each) => `import * as ${extra(each)} from ${quote(each.isPath ? specifiers.file(each.source) : each.source)};`,
    ),
    ...(base ? [`export * from ${base};`] : namedExports(exporters, file, sourceOf)),
    hot && `acceptImport(${hot.handle}, ${quote(facts)});`,
    defaultSource ? `export { default } from ${defaultSource};` : 'var value;\nexport { value as default };',
    plan.plain ? keepFiles(plan, file) : `link(${parts}${assign});`,
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}

/**
 * The CommonJS module that a `require()` stands for. Its exports are a getter, because a `require()` inside a cycle
 * gets the live namespace, and one after it must still get the component.
 */
export function generateRequired(plan: Plan, esModule: string, specifiers: Specifiers): string {
  // In a cycle, `export *` from a base would miss the names of a CommonJS file that has not run yet.
  const namespace = `require(${quote(plan.base && !plan.error ? specifiers.module(plan.base) : esModule)})`;
  const getter = `function () { return require(${quote(specifiers.link)}).required(${namespace}); }`;
  return `Object.defineProperty(module, 'exports', { get: ${getter} });\nrequire(${quote(esModule)});\n`;
}

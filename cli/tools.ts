// `bem-strata/tools`: each command of `bem` as a function that returns data and prints nothing.
export type { TypesResult } from '../levels';
export type { Problem } from '../levels';
export type { ExplainedFile, Explanation } from '../levels';
export { check, type CheckResult } from './commands/check';
export { explain, type ExplainOptions } from './commands/explain';
export { types, type TypesOptions } from './commands/types';
export { init, type InitOptions, type InitResult } from './commands/init';
export { build } from './commands/build';
export type { BuildOptions, BuildResult } from './declarations/build-techs';
export { declMerge, declSubtract, type DeclOptions, type DeclResult } from './commands/decl';
export { make } from './commands/make';
export type { MadeBundle, MakeOptions, MakeProgress, MakeResult } from './pages/make-options';
export { server } from './commands/server';
export type { PageServer, ServerOptions } from './pages/serve-pages';
export { create, createLevel, type CreateLevelOptions, type CreateOptions, type CreateResult } from './commands/create';
export { completion } from './program';
export type { BuildContext, CreateContext, TechLayer } from './techs';

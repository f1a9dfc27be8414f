// `bem-strata/tools`: each command of `bem` as a function that returns data and prints nothing.
export type { TypesResult } from '../levels/env-types/write-types';
export type { Problem } from '../levels/error';
export type { ExplainedFile, Explanation } from '../levels/plan/explanation';
export { explain, type ExplainOptions } from './commands/explain';
export { types, type TypesOptions } from './commands/types';
export { init, type InitOptions, type InitResult } from './commands/init';
export { build, type BuildOptions, type BuildResult } from './commands/build';
export { declMerge, declSubtract, type DeclOptions, type DeclResult } from './commands/decl';
export { make, type MadeBundle, type MakeOptions, type MakeProgress, type MakeResult } from './commands/make';
export { server, type PageServer, type ServerOptions } from './commands/server';
export { create, createLevel, type CreateLevelOptions, type CreateOptions, type CreateResult } from './commands/create';
export { completion } from './commands/completion';
export type { BuildContext, CreateContext, TechLayer } from './techs';

// Our own share of a build, with no bundler: the generated modules of every import in the current folder's project.
import { buildImportModule } from '../../dist/levels/generate/import-module.js';
import { queryFor } from '../../dist/levels/generate/module-query.js';
import { openProject } from '../../dist/levels/project/open-project.js';
import { LEVELS, specifierOf } from './project.mjs';

const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed / 2 ** 20);
const [heapBefore, start] = [heap(), performance.now()];

const project = openProject({ levels: LEVELS }, { cwd: process.cwd() });
const queries = Array.from({ length: Number(process.argv[2]) }, (_, index) =>
  queryFor(project, specifierOf(index), `${process.cwd()}/main.jsx`, false),
);
const host = {
  file: (path) => path,
  module: (base) => (queries.push(base), base.specifier),
  link: 'link',
  runtime: () => 'runtime',
  issuer: () => undefined,
};
const modules = [];
for (const query of queries) modules.push(buildImportModule(project, query, host));

const seconds = (performance.now() - start) / 1000;
const megabytes = heap() - heapBefore;
for (const { error } of modules) if (error) throw error;
console.log(JSON.stringify({ seconds, megabytes, modules: modules.length, levels: project.config.levels.length }));

// Which generated module an import stands for. A query says what was imported, and nothing of what is on disk.
import { resolve } from 'node:path';
import { haveSameOwner } from '../notation/entity';
import { BemError } from '../error';
import type { Project } from '../project/project';
import { formatRequest, isFault } from '../notation/specifier';

export interface ModuleQuery {
  /** The full form, unless the import is faulty. */
  readonly specifier: string;
  /** The importing file, relative to the project's root, where the meaning may depend on it. */
  readonly from?: string;
  /** Whether the module is for `require()`. */
  readonly required?: boolean;
  /** Whether the importer takes nothing from it. Only a server component's import depends on that. */
  readonly bare?: boolean;
}

/** All imports share one module when the config cannot be read, so that its error is reported once. */
export function queryFor(
  project: Project | BemError,
  specifier: string,
  importer: string,
  required: boolean,
): ModuleQuery {
  if (project instanceof BemError) return { specifier: '' };
  const request = project.parse(specifier, importer);
  const from = (): string | undefined => (importer ? project.shown(importer) : undefined);
  if (isFault(request)) return { specifier, from: from() };
  const named = importer ? project.entityOfFile(importer) : undefined;
  const mayBeOwn = request.below || (named !== undefined && haveSameOwner(named, request.owner));
  return { specifier: formatRequest(request), from: mayBeOwn ? from() : undefined, required };
}

export const importerOf = (project: Project, { from }: ModuleQuery): string | undefined =>
  from && resolve(project.config.root, from);

/** A query as the search part of a URL, without the `?`. */
export function writeQuery({ specifier, from, required, bare }: ModuleQuery): string {
  // Hosts take names that differ in letter case only for a mistake, so the case is spelled out once more.
  const capitals = Array.from(specifier.matchAll(/\p{Changes_When_Lowercased}/gu), ({ index }) => index).join('.');
  const flags = { ...(required && { required: '' }), ...(bare && { bare: '' }) };
  return String(new URLSearchParams({ bem: specifier, capitals, ...(from && { from }), ...flags }));
}

/** The query of a generated module, or `undefined` for any other search part. */
export function readQuery(search: string): ModuleQuery | undefined {
  const query = new URLSearchParams(search);
  const specifier = query.get('bem');
  return specifier === null
    ? undefined
    : { specifier, from: query.get('from') ?? undefined, required: query.has('required'), bare: query.has('bare') };
}

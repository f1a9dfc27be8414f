// What a script exports, with a look into the files and packages that it takes the values from.
import { dirname, join } from 'node:path';
import { isFile } from '../files/disk';
import { installedFolder, USUAL_PACKAGE_NAMES } from '../files/package-name';
import { readTextFile } from '../files/read-data-file';
import { isBemSpecifier, isFault } from '../notation/specifier';
import type { Dependencies, LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import type { Reference } from '../scripts/bindings';
import { callsPackageDecl } from '../scripts/find-decl';
import { findExports, type Exports } from '../scripts/find-exports';
import { parseScript } from '../scripts/find-imports';
import { findValues, type Kind, type Value } from '../scripts/find-values';
import { isRelative, resolveScript } from '../scripts/resolve-script';
import { withoutTypeExports } from '../scripts/without-types';

interface Parsed {
  readonly source: string;
  readonly exports: Exports;
  /** Absent for CommonJS, and for a script with a syntax error. */
  readonly values?: ReadonlyMap<string, Value>;
  readonly callsDecl: boolean;
}

const REACT_COMPONENTS = ['memo', 'forwardRef', 'lazy'];
/** Every import of an entity asks, and a rebuild asks again. */
const parsedByPath = new Map<string, Parsed>();
const knowsUs = new Map<string, boolean>();

function parse(path: string, source: string): Parsed {
  const program = parseScript(source, path);
  if (program?.type !== 'Program') return { source, exports: { named: new Map(), stars: [] }, callsDecl: false };
  const running = withoutTypeExports(program);
  const values = program.sourceType === 'module' ? findValues(running) : undefined;
  const callsDecl = source.includes('decl') && callsPackageDecl(program);
  return { source, exports: findExports(running, source), values, callsDecl };
}

export function parsedScript(project: Project, path: string, dependencies: Dependencies): Parsed {
  dependencies.files.add(path);
  const source = project.readScript(path);
  let parsed = parsedByPath.get(path);
  if (parsed?.source !== source) parsedByPath.set(path, (parsed = parse(path, source)));
  return parsed;
}

/** An installed package that does not depend on this one cannot make a declaration. */
function isUnrelatedPackage(request: string, importer: string): boolean {
  const name = request.split('/', request.startsWith('@') ? 2 : 1).join('/');
  const folder = isRelative(request) ? undefined : installedFolder(name, dirname(importer));
  const manifest = folder && join(folder, 'package.json');
  if (!manifest || !isFile(manifest)) return false;
  if (!knowsUs.has(manifest)) {
    const text = readTextFile(manifest);
    knowsUs.set(
      manifest,
      USUAL_PACKAGE_NAMES.some((each) => text.includes(each)),
    );
  }
  return !knowsUs.get(manifest);
}

export function isBelowImport(project: Project, specifier: string, importer: string): boolean {
  const request = isBemSpecifier(specifier) && project.parse(specifier, importer);
  return request && !isFault(request) && request.below === true;
}

/** The kind of a script's default export, or `none`. A script that calls `decl` and exports nothing still declares. */
export function defaultKindOf(project: Project, script: string, dependencies: Dependencies): Kind | 'none' {
  /** `within` are the exports that have led here, since files may pass each other's on. */
  function kindOfExport(path: string, name: string, within: readonly string[]): Kind {
    const key = `${path} ${name}`;
    const value = within.includes(key) ? undefined : parsedScript(project, path, dependencies).values?.get(name);
    return value ? kindOf(value, path, [...within, key]) : 'unknown';
  }

  function kindOfImport({ from, name }: Reference, path: string, within: readonly string[]): Kind {
    if (name === 'default' && isBelowImport(project, from, path)) return 'same as below';
    const target = isRelative(from) && resolveScript(path, from);
    if (target && name) return kindOfExport(target, name, within);
    // Hosts disagree about the default export of CommonJS, which the runtime evens out.
    return name !== 'default' && isUnrelatedPackage(from, path) ? 'data' : 'unknown';
  }

  function kindOf(value: Value, path: string, within: readonly string[]): Kind {
    if (typeof value === 'string') return value;
    if ('imported' in value) return kindOfImport(value.imported, path, within);
    const { from, name = '' } = value.called;
    if (from === 'react') return REACT_COMPONENTS.includes(name) ? 'component' : 'data';
    const isPlainArgument = (each: Value): boolean => !['declaration', 'unknown'].includes(kindOf(each, path, within));
    return isUnrelatedPackage(from, path) && value.args.every(isPlainArgument) ? 'component' : 'unknown';
  }

  const { values, callsDecl } = parsedScript(project, script, dependencies);
  if (values?.has('default')) return kindOfExport(script, 'default', []);
  if (callsDecl) return 'declaration';
  return values ? 'none' : 'unknown';
}

/** Whether an export of a script is a component by all signs, if not for certain: `withTheme(Card)`, or a package's. */
export function seemsComponent(project: Project, script: string, name: string, dependencies: Dependencies): boolean {
  const { values, callsDecl } = parsedScript(project, script, dependencies);
  const value = values?.get(name);
  if (typeof value !== 'object') return value === 'component';
  if ('imported' in value) return isUnrelatedPackage(value.imported.from, script);
  return !callsDecl && value.args[0] === 'component';
}

/** Of an entity's scripts, the topmost that makes a default export of its own, with the kind of that. */
export function topDefault(
  project: Project,
  scripts: readonly LevelFile[],
  dependencies: Dependencies,
): { script: LevelFile; kind: Kind } | undefined {
  for (const script of scripts.toReversed()) {
    const kind = defaultKindOf(project, script.path, dependencies);
    if (kind !== 'none' && kind !== 'same as below') return { script, kind };
  }
  return undefined;
}

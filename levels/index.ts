// All that hosts, commands and lint rules may import of this folder. The build makes these exports lazy, so a host loads
// only the modules that it uses.

export { checkProject } from './check/check-project';
export { findImporter, findQueries } from './env-types/find-importer';
export { readHeader } from './env-types/header';
export { keepTypesFresh, type TypesOption } from './env-types/keep-fresh';
export { survey, writeTypes, type Survey, type TypesResult } from './env-types/write-types';

export { cacheKeyOf } from './generate/cache-key';
export { buildImportModule, type ImportModule, type ModuleHost } from './generate/import-module';
export { extrasOf, generateParts, keepFiles, pickName, quote } from './generate/module-code';
export { queryFor, readQuery, writeQuery, type ModuleQuery } from './generate/module-query';
export { fileRequest, nodeRequest } from './generate/file-requests';
export type { ServerHost } from './generate/server-module';

export { explainImport, type ExplainedFile, type Explanation } from './plan/explanation';
export { contestedNames, holdersOf } from './plan/exporters';
export type { Faults } from './plan/faults';
export { postOrder, remembered } from './plan/graph-walk';
export { groundworkFor, type Groundwork } from './plan/groundwork';
export type { Plan } from './plan/import-plan';
export { loadedFilesOf } from './plan/keysets';
export { findMisplaced, misplacedWarning, type Load, type Misplaced } from './plan/misplaced-styles';
export { ownImportAt, ownScript } from './plan/own-import';
export { planImport } from './plan/plan-import';
export type { Required } from './plan/read-expression';
export { StyleOrder } from './plan/style-order';
export { trapsIn } from './plan/traps';

export { straysFor } from './strays/find-strays';

export { openPlatforms } from './project/all-platforms';
export { isPartOfRuntime, isRuntimeDependency, mustBeBundled, runtimeFile } from './project/bundled-packages';
export { isSkippedName } from './project/find-sources';
export { foldersFor, ORIGIN, REACT, readFileName, type FileName } from './project/file-name';
export { Dependencies, LevelIndex, pathsIn, type LevelFile } from './project/level-index';
export { configWatchOf, openProject, optionsKey, tryToOpenProject } from './project/open-project';
export { otherRuntimeNames, runtimeOfApp } from './project/other-copies';
export { Project } from './project/project';

export {
  platformFromEnv,
  resolveNaming,
  type ConfigContext,
  type Level,
  type LevelNaming,
  type NamingOption,
  type Options,
  type Scheme,
} from './config';
export { splitFileName } from './config/file-layer';
export { COMMON } from './config/layer-folder';
export { levelFileOf, readLevelFile } from './config/level-file';
export { checkFolder, expandPath } from './config/level-paths';
export { OPTION_KEYS, type ModuleSource } from './config/settings';
export {
  asData,
  asName,
  asNames,
  asPath,
  asText,
  checkKeys,
  field,
  inside,
  isData,
  wrongType,
  type At,
  type Data,
} from './config/shapes';
export { readSources } from './config/sources';
export { configVersion } from './config/version';
export { loadWorkspace, type Workspace } from './config/workspace';

export { isBarrel } from './scripts/barrel';
export { isIdentifier, nameOf, namesIn } from './scripts/bindings';
export { nameOrTextOf } from './scripts/find-decl';
export type { Traits } from './scripts/find-traits';
export { findExports } from './scripts/find-exports';
export {
  bemImportOf,
  findImports,
  parseScript,
  sourceOf,
  textOf,
  walk,
  type FoundImport,
} from './scripts/find-imports';
export { isRelative, resolveScript } from './scripts/resolve-script';

export {
  asDelimsOption,
  ENTITY_PARTS,
  haveSameOwner,
  isSameEntity,
  nameIn,
  notationOf,
  ownerOf,
  type Entity,
} from './notation/entity';
export {
  chunkNameOf,
  formatRequest,
  isBemSpecifier,
  isFault,
  isImportable,
  parseSpecifier,
  problemAt,
  type Fault,
  type Request,
} from './notation/specifier';
export { bemImportsInStyles, styleImportFault, styleImportProblem } from './notation/style-imports';

export { checkData, MAX_NESTING, MAX_VALUES, tooMany } from './files/check-data';
export { digest } from './files/digest';
export { isFile, isFolder, upFrom } from './files/disk';
export { installedVersion } from './files/installed-version';
export { foldersUnder, listFolder, realPath, stampOf } from './files/listing';
export {
  cacheFolder,
  installedFolder,
  PACKAGE_FOLDER,
  PACKAGE_NAME,
  packageNameFrom,
  USUAL_PACKAGE_NAMES,
} from './files/package-name';
export { packageVersion } from './files/package-version';
export { lineFinder, type Key } from './files/plain-data';
export { readDataFile, readTextFile } from './files/read-data-file';
export { writeIfChanged } from './files/write-file';

export { BemError, formatProblem, messageOf, quoted, type Problem } from './error';
export { checkHostVersion, meetsFloor } from './host-floors';
export { didYouMean, nearestName, slipsBetween } from './nearest-name';
export { emptyWatch, type Watch } from './watch';
export { isMarkedType } from './scripts/without-types';

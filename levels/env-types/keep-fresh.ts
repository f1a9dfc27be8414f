// Keeps the declaration file fresh for a bundler in development.
import { findTsconfig } from 'get-tsconfig';
import type { Options } from '../config';
import { BemError } from '../error';
import { tryToOpenProject } from '../project/open-project';
import type { Project } from '../project/project';
import { levelsOf, readHeader } from './header';
import { survey, writeTypes, type Location } from './write-types';

export interface TypesOption {
  /** The file to keep the types of BEM imports in during development, or `false` for none. Default: `bem-env.d.ts`. */
  readonly types?: string | boolean;
}

export interface TypesKeeper {
  /** Call it before the first build and after each one. */
  refresh(): void;
  /** Call it when the bundler stops. */
  close(): void;
}

interface Host extends Omit<Location, 'out'>, TypesOption {
  /** It is not given one warning twice in a row. */
  readonly warn: (message: string) => void;
}

interface Claim {
  readonly options: Options;
  /** The levels that it last wrote the file for. */
  levels?: string;
}

/** By file, the build that came first in this process. The others write what that one would. */
const claims = new Map<string, Claim>();

function tryToOpen(options: Options, cwd: string): Project | undefined {
  const project = tryToOpenProject(options, { cwd });
  // The build itself reports a broken config.
  return project instanceof BemError ? undefined : project;
}

/** `host.types` is the plugin's option of that name. Faulty imports are left for the build to report. */
export function keepTypesFresh(options: Options, host: Host): TypesKeeper {
  const { cwd, output, types = true } = host;
  const location = { cwd, output, out: typeof types === 'string' ? types : undefined };
  if (typeof types !== 'string' && typeof types !== 'boolean') {
    const cause = '"types" is neither a path nor a boolean.';
    throw new BemError({ place: 'options', cause, fix: "Write types: false, or types: 'src/bem-env.d.ts'." });
  }
  const ownClaim: Claim = { options };
  let lastWarning: string | undefined;

  function write(): void {
    const own = types && (location.out || findTsconfig(cwd)) && tryToOpen(options, cwd);
    const found = own && survey(own, location);
    if (!own || !found || !found.isWanted) return;
    const claim = claims.get(found.file) ?? ownClaim;
    claims.set(found.file, claim);
    const header = readHeader(found.file);

    // The file keeps its platform, so builds in other processes agree on its text. Inline levels cannot be told from
    // a platform's name, so there the build that started last keeps the file.
    if (claim.options.levels && claim.levels && header && header.levels !== claim.levels) return;
    const platform = claim.options.levels ? undefined : header?.platform;
    const isOwn = claim === ownClaim && (!platform || platform === own.config.platform);
    const kept = isOwn ? own : platform && tryToOpen({ ...claim.options, platform }, cwd);
    const project = kept || tryToOpen(claim.options, cwd) || own;
    writeTypes(project, project === own ? found : { ...survey(project, location), file: found.file }, claim.options);
    claim.levels = levelsOf(project);
  }

  return {
    refresh() {
      try {
        write();
        lastWarning = undefined;
      } catch (error) {
        if (!(error instanceof BemError)) throw error;
        if (error.message !== lastWarning) host.warn(error.message);
        lastWarning = error.message;
      }
    },
    close() {
      for (const [file, claim] of claims) if (claim === ownClaim) claims.delete(file);
    },
  };
}

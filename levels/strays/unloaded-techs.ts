// Scripts and styles with the right name, in a language that the config does not load.
import type { LevelFile } from '../project/level-index';
import { STYLE_LANGUAGES, type Project } from '../project/project';
import { strayAt, type Stray } from './stray';

const STYLES = ['css', ...STYLE_LANGUAGES];
const SCRIPTS = ['js', 'jsx', 'ts', 'tsx', 'mjs', 'cjs', 'mts', 'cts'];
const DEPENDENCIES = ['deps.yml', 'deps.yaml', 'deps.json'];

export function techOfLanguage(extension: string): 'css' | 'js' | undefined {
  if (STYLES.includes(extension)) return 'css';
  return SCRIPTS.includes(extension) ? 'js' : undefined;
}

/** The user has given the extension a use, under `t:`. */
export const isConfigured = ({ config }: Project, extension: string): boolean =>
  config.generators.has(extension) || Object.values(config.techMap).flat().includes(extension);

/** Why a script or a style with this extension is not loaded, if it is not. */
export function adviceFor(project: Project, extension: string): [cause: string, fix: string] | undefined {
  if (project.knownExtensions.includes(extension) || isConfigured(project, extension)) return undefined;
  if (extension.startsWith('module.') && STYLES.includes(extension.slice('module.'.length))) {
    return [
      'No script imports this CSS module, so it is not loaded.',
      'Import it by its path in the script that uses its classes.',
    ];
  }
  const tech = techOfLanguage(extension);
  if (!tech) return undefined;
  const extensions = [...project.extensionsOf(tech), extension].map((each) => `'${each}'`).join(', ');
  return [
    `".${extension}" is not among the extensions of the technology "${tech}", so no import loads the file.`,
    `Add the option techMap: { ${tech}: [${extensions}] }.`,
  ];
}

export function unloadedTechs(project: Project, block: string): Stray[] {
  const files = project.filesOfBlock(block);
  // `Card.scss` beside `Card.css` is its source, or its output.
  const hasTwin = (file: LevelFile, kind: readonly string[]): boolean =>
    project
      .filesOfEntity(file.entity)
      .some(
        (other) =>
          other.level === file.level &&
          other.layer === file.layer &&
          kind.includes(other.extension) &&
          project.knownExtensions.includes(other.extension),
      );

  return files.flatMap((file) => {
    const { extension } = file;
    const advice = adviceFor(project, extension);
    const kind = [STYLES, SCRIPTS].find((each) => each.includes(extension)) ?? [];
    return advice && !hasTwin(file, kind) ? strayAt(project, file.path, ...advice) : [];
  });
}

/** Only the commands that read declarations follow these, so a bundler says nothing of them. */
export const unreadDependencies = (project: Project, block: string): Stray[] =>
  project
    .filesOfBlock(block)
    .filter(({ extension }) => DEPENDENCIES.includes(extension))
    .map(({ path, extension }) => {
      const right = `${project.shown(path).slice(0, -extension.length)}deps.js`;
      return strayAt(project, path, `Dependencies in a ".${extension}" file are not read.`, `Write them in ${right}.`);
    });

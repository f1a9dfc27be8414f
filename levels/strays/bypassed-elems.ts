// `<Bem elem="Label">` only writes a class. It neither loads the element's files nor renders its declaration.
import { notationOf } from '../notation/entity';
import type { LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import { findBemElems } from '../scripts/find-bem-elems';
import { parseScript } from '../scripts/find-imports';
import { strayAt, type Stray } from './stray';

/** Those of `files`, all of one block's elements, whose element the block renders with `Bem` and never imports. */
export function bypassedElems(project: Project, block: string, files: readonly LevelFile[]): Stray[] {
  const scripts = files.length > 0 ? project.filesOfBlock(block).filter((file) => project.isScript(file)) : [];
  const sources = scripts.map((script) => ({ script, text: project.readScript(script.path) }));

  return files.flatMap((file) => {
    const { elem = '' } = file.entity;
    const others = sources.filter(({ script }) => script.entity.elem !== elem);
    // These two tests spare most blocks the parser.
    if (others.some(({ text }) => [' ', "'", '"', '`'].some((end) => text.includes(`e:${elem}${end}`)))) return [];
    const renderer = others.find(({ script, text }) => {
      const program = text.includes('Bem') && text.includes(elem) && parseScript(text, script.path);
      return program && findBemElems(program, block).includes(elem);
    });
    if (!renderer) return [];

    const place = project.shown(renderer.script.path);
    const specifier = notationOf(file.entity);
    const cause = `${place} renders this element with <Bem elem="${elem}">, which does not use the file.`;
    const fix = project.isScript(file)
      ? `Import "${specifier}" and render that, there or in a layer above it.`
      : `Turn the option wholeBlocks on, or import "${specifier}".`;
    return strayAt(project, file.path, cause, fix);
  });
}

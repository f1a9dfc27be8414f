// Keysets in a folder that is not named after their entity, such as `Card/i18n` or `Card/card.i18n`.
import { join } from 'node:path';
import { listFolder } from '../files/listing';
import { I18N, type Project } from '../project/project';
import { sameLetters } from './meant-names';
import { moveTo, strayAt, type Stray } from './stray';

const KEYSET = /^[a-z]{2}([-_][A-Za-z]+)?\.(json|[jt]s)$/;

export function misnamedKeysets(project: Project, block: string): Stray[] {
  const { levels, techs } = project.config;
  // Without a sign that the block takes keysets, an `i18n` folder may be another library's.
  if (!techs.includes(I18N) && !project.filesOfBlock(block).some(({ isFolder }) => isFolder)) return [];
  const [tech = I18N] = project.extensionsOf(I18N);
  const own = `${block}.${tech}`;
  const cause = `The file looks meant as a keyset, but its folder is not ${own}, so no import loads it.`;

  return levels.flatMap((level) => {
    const home = join(level.path, block);
    const { folders, techFolders } = listFolder(home);
    const near = [...folders, ...techFolders].filter(
      (name) => name !== own && (name === tech || sameLetters(name, own)),
    );
    return near.flatMap((name) => {
      const { files } = listFolder(join(home, name));
      // An index makes the folder a module, which is imported by its path.
      if (files.some((file) => file.startsWith('index.'))) return [];
      const taken = techFolders.includes(own) ? listFolder(join(home, own)).files : [];
      const fixOf = (file: string): string => moveTo(project, join(home, own, file), taken.includes(file));
      return files.flatMap((file) =>
        KEYSET.test(file) ? strayAt(project, join(home, name, file), cause, fixOf(file)) : [],
      );
    });
  });
}

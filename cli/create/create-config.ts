// What config says about creating files. The keys are those of bem-tools-create.
import {
  asData,
  asName,
  asNames,
  asPath,
  emptyWatch,
  expandPath,
  field,
  inside,
  readLevelFile,
  realPath,
  type At,
  type ModuleSource,
  type Workspace,
} from '../../levels';

const pluginSettings = (workspace: Workspace): ModuleSource[] =>
  workspace.moduleSettings('bem-tools', 'plugins', 'create');

/** The plugin's own `levels`: an object from path to options, or a list. */
function pluginLevels({ data: { levels }, at }: ModuleSource): (ModuleSource & { readonly path: string })[] {
  const levelsAt = inside(at, 'levels');
  const items = Array.isArray(levels) ? [...levels.entries()] : Object.entries(asData(levels ?? {}, levelsAt));
  return items.flatMap(([key, item]) => {
    const itemAt = inside(levelsAt, key);
    const data = typeof item === 'string' ? { path: item } : item === true ? {} : asData(item ?? {}, itemAt);
    const layer = field(data, 'layer', itemAt, asName);
    const written = asPath(typeof key === 'string' ? key : (data.path ?? (layer && `${layer}.blocks`)), itemAt);
    const paths = expandPath(written, at.dir, emptyWatch());
    return paths.map((path) => ({ path, data, at: itemAt }));
  });
}

/** Every level that config lists, with its options as written. A level may come more than once, weakest first. */
export function listedLevels(workspace: Workspace): (ModuleSource & { readonly path: string })[] {
  return [
    ...workspace.candidates.map(({ level: { path }, entry: { written = {}, at } }) => ({ path, data: written, at })),
    ...pluginSettings(workspace).flatMap(pluginLevels),
  ];
}

/** The settings that hold on one level. */
export class CreateSettings {
  /** Strongest first. */
  readonly #sources: readonly ModuleSource[];

  constructor(workspace: Workspace, level: string) {
    const own = readLevelFile(level);
    this.#sources = [
      ...pluginSettings(workspace),
      ...(own?.written ? [{ data: own.written, at: own.at }] : []),
      ...listedLevels(workspace).filter(({ path }) => realPath(path) === realPath(level)),
    ].reverse();
  }

  /** Reads the strongest value under a key, or under a key of that. */
  read<Value>(read: (value: unknown, at: At) => Value, key: string, innerKey?: string): Value | undefined {
    for (const { data, at } of this.#sources) {
      const holder = innerKey === undefined ? data : (field(data, key, at, asData) ?? {});
      const [name, holderAt] = innerKey === undefined ? [key, at] : [innerKey, inside(at, key)];
      if (Object.hasOwn(holder, name) && holder[name] != null) return field(holder, name, holderAt, read);
    }
    return undefined;
  }

  get techs(): string[] | undefined {
    const isEmpty = (list: unknown): boolean => Array.isArray(list) && list.length === 0;
    return this.read((list, at) => (isEmpty(list) ? [] : asNames(list, at, "['js', 'css']")), 'techs');
  }
}

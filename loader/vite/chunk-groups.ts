// The settings by which a user puts modules into chunks, such as a vendor chunk.
import type { Rolldown } from 'vite' with { 'resolution-mode': 'import' };

type Options = Rolldown.OutputOptions;
type GroupOf = (id: string) => string | null | undefined | void;
/** Whether a module may go where `groupOf` sends it. */
type MayJoin = (id: string, groupOf: GroupOf) => boolean;

const WITH_GROUPS = ['codeSplitting', 'advancedChunks'] as const;

/** The name of the setting that has groups, if any has. */
export function groupsSetting(options: Options): string | undefined {
  const key = WITH_GROUPS.find((each) => Object(options[each]).groups);
  if (key) return `output.${key}.groups`;
  return options.manualChunks && 'output.manualChunks';
}

/** As Rolldown reads a group's `test`. */
function passes({ test = '' }: Rolldown.CodeSplittingGroup, id: string): boolean {
  if (typeof test === 'function') return Boolean(test(id));
  return typeof test === 'string' ? id.includes(test) : id.search(test) >= 0;
}

function nameIfAllowed(id: string, groupOf: GroupOf, mayJoin: MayJoin): string | null {
  const name = groupOf(id);
  return name && mayJoin(id, groupOf) ? name : null;
}

function guardGroup(group: Rolldown.CodeSplittingGroup, mayJoin: MayJoin): Rolldown.CodeSplittingGroup {
  const { name } = group;
  if (typeof name === 'string') {
    const groupOf: GroupOf = (id) => (passes(group, id) ? name : null);
    return { ...group, test: (id) => nameIfAllowed(id, groupOf, mayJoin) !== null };
  }
  return {
    ...group,
    name: (id, context) => nameIfAllowed(id, (each) => (passes(group, each) ? name(each, context) : null), mayJoin),
  };
}

/** The options, with groups that leave a module alone unless it may join. */
export function guardGroups(options: Options, mayJoin: MayJoin): Options {
  const guarded = { ...options };
  for (const key of WITH_GROUPS) {
    const given = options[key];
    if (typeof given !== 'object' || !given.groups) continue;
    guarded[key] = { ...given, groups: given.groups.map((group) => guardGroup(group, mayJoin)) };
  }
  // Rollup also takes an object, which names whole packages and is left to the check of the chunks.
  const { manualChunks } = options;
  if (typeof manualChunks === 'function') {
    guarded.manualChunks = (id, meta) => nameIfAllowed(id, (each) => manualChunks(each, meta), mayJoin);
  }
  return guarded;
}

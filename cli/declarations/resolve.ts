import { BemError, didYouMean, nameIn, ORIGIN, type Entity, type Problem, type Project } from '../../levels';
import { basesOf, collect, type Collected, type CollectOptions } from './collect';
import { entityKey, type Mention } from './mention';
import { sortNodes } from './sort-entities';
import type { Link } from './rules';

export interface ResolveOptions extends CollectOptions {
  /** The declaration's file. With it, a declared block that looks misspelt gets a warning. */
  readonly from?: string;
}

export interface Resolution {
  readonly entities: Entity[];
  readonly warnings: Problem[];
}

const CYCLE_LINKS_SHOWN = 20;
/** Each is compared with every block. More than these are class names by design, or a level is missing. */
const MISSING_BLOCKS_COMPARED = 200;

/** The entity's name as its block's files spell it. */
const nameOf = (project: Project, entity: Entity): string =>
  nameIn((project.filesOfBlock(entity.block).findLast((file) => file.entity.elem)?.naming ?? ORIGIN).delims, entity);

function cycleError(project: Project, links: readonly Link[]): BemError {
  const shown = links.slice(0, CYCLE_LINKS_SHOWN);
  const rows = shown.map(({ subject, target, spot }) => {
    const place = [project.shown(spot.path), spot.line ?? []].flat().join(':');
    return `  ${nameOf(project, subject)} needs ${nameOf(project, target)} first (${place})`;
  });
  const isCut = shown.length < links.length;
  if (isCut) rows.push(`  and ${links.length - shown.length} more`);
  const names = shown.map(({ subject }) => nameOf(project, subject));
  return new BemError({
    place: shown[0]?.spot.path ?? project.config.root,
    line: shown[0]?.spot.line,
    cause: [`mustDeps form a cycle: ${[...names, ...(isCut ? ['…'] : []), names[0]].join(' → ')}.`, ...rows].join('\n'),
    fix: 'Move one of these to shouldDeps, which asks for no order.',
  });
}

function missingBlocks(project: Project, found: Collected, declared: readonly Mention[], from?: string): Problem[] {
  const exists = (block: string): boolean =>
    project.filesOfBlock(block).length > 0 || project.foreignFilesOfBlock(block).length > 0;
  let blockNames: Set<string> | undefined;
  let compared = 0;
  const hint = (block: string): string => {
    if (++compared > MISSING_BLOCKS_COMPARED) return '';
    blockNames ??= project.blockNames();
    return blockNames.has(block) ? '' : didYouMean(block, blockNames);
  };
  const warnings = new Map<string, Problem>();

  // A page often has blocks that are only a class name, so a declared one is suspect only beside a similar name.
  for (const block of new Set(declared.map((mention) => mention.block))) {
    const fix = from && !exists(block) && hint(block).trim();
    if (fix) warnings.set(block, { place: from, cause: `The block "${block}" is on no level.`, fix });
  }
  for (const { subject, target, pulls, spot } of [...found.entities.values()].flatMap(found.linksFrom)) {
    const key = `${entityKey(subject)}\n${target.block}`;
    if (!pulls || warnings.has(key) || exists(target.block)) continue;
    warnings.set(key, {
      place: spot.path,
      line: spot.line,
      cause: `"${nameOf(project, subject)}" depends on the block "${target.block}", which is on no level.`,
      fix: `${hint(target.block)}Add the level that has it, or remove the dependency.`,
    });
  }
  return [...warnings.values()];
}

/** The declared entities and all that they depend on, each after its `mustDeps`. */
export function resolveDeps(project: Project, declared: readonly Mention[], options: ResolveOptions = {}): Resolution {
  const found = collect(project, declared, options);
  const nodes = [...found.entities.values()];
  const included = (entity: Entity): Entity[] => [found.entities.get(entityKey(entity)) ?? []].flat();
  const mustLinks = (entity: Entity): Link[] => found.linksFrom(entity).filter(({ kind }) => kind === 'mustDeps');
  const must = new Map(
    nodes.map((node) => [node, mustLinks(node).flatMap(({ target }) => included(target).filter((e) => e !== node))]),
  );

  const entities = sortNodes(nodes, {
    must: (node) => must.get(node) ?? [],
    preferred: (node) => (node.elem && !node.mod ? [{ block: node.block }] : basesOf(node)).flatMap(included),
    onCycle(cycle) {
      const links = cycle.flatMap((node, index) => {
        const next = cycle[(index + 1) % cycle.length];
        return mustLinks(node).find(({ target }) => included(target)[0] === next) ?? [];
      });
      throw cycleError(project, links);
    },
  });
  return { entities, warnings: [...found.warnings, ...missingBlocks(project, found, declared, options.from)] };
}

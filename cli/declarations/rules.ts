// An entity's deps file, as a flat list of links between entities.
import type { Entity } from '../../levels';
import { tidy, type Mention } from './mention';
import { expandItem, LISTS, statesAny, techOf } from './shorthand';
import { isFields, type Fields, type Spot } from './spot';

export interface Link {
  readonly kind: (typeof LISTS)[number];
  readonly subject: Entity;
  readonly target: Mention;
  /** The only technology whose build the link holds for. */
  readonly tech?: string;
  /** False for `include: false`: the link orders the target, but does not pull it in. */
  readonly pulls: boolean;
  readonly spot: Spot;
}

function linksOfRule(rule: Fields, spot: Spot, scope: Entity, tech: string | undefined): Link[] {
  const subjects = expandItem(rule, spot, scope).filter(({ isImplied }) => !isImplied);
  return subjects.flatMap((named) => {
    const subject = tidy({ ...named, tech: undefined });
    return LISTS.flatMap((kind) =>
      spot.at(kind).each(rule[kind], (item, at): Link[] => {
        const pulls = !isFields(item) || item.include !== false;
        const own = expandItem(item, at, subject).map((target) => ({ kind, subject, target, tech, pulls, spot: at }));
        return isFields(item) && statesAny(item, LISTS) ? [...own, ...linksOfRule(item, at, subject, tech)] : own;
      }),
    );
  });
}

/** The links of the data in `entity`'s deps file. An item with lists of its own is a rule about that item. */
export function linksOf(data: unknown, spot: Spot, entity: Entity): Link[] {
  return spot.each(data, (rule, at) => {
    if (!isFields(rule)) throw at.unexpected(rule, 'a rule', "({ mustDeps: ['page'], shouldDeps: ['icon'] })");
    return linksOfRule(rule, at, entity, techOf(rule, at));
  });
}

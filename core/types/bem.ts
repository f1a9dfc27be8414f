import type { ComponentPropsWithRef, ElementType, ReactElement, ReactNode } from 'react';
import type { Naming } from '../naming.js';

/** Modifiers by name. `true` gives `B_m`, a string or a number gives `B_m_v`, and the rest gives nothing. */
export type Mods = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** Entities that share a node: `{ block: 'Card', elem: 'Action' }`, `<Theme dark />`, or arrays of these. */
export type Mix =
  | { block?: string; elem?: string; mods?: Mods; elemMods?: Mods; mix?: Mix }
  | ReactElement
  | readonly Mix[]
  | false
  | null
  | undefined;

interface OwnBemProps<Tag extends ElementType> {
  block?: string;
  elem?: string;
  mods?: Mods;
  elemMods?: Mods;
  mix?: Mix;
  cls?: string;
  tag?: Tag;
  attrs?: Partial<ComponentPropsWithRef<Tag>> & Record<`data-${string}`, unknown>;
  addBemClassName?: boolean;
}

export type BemProps<Tag extends ElementType = 'div'> = OwnBemProps<Tag> &
  Omit<Partial<ComponentPropsWithRef<Tag>>, keyof OwnBemProps<Tag>>;

export interface BemComponent {
  <Tag extends ElementType = 'div'>(props: BemProps<Tag>): ReactNode;
  displayName?: string;
  __dangerouslySetNaming?: Naming;
}

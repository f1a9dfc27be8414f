// The fields that the runtime calls: their arguments and results.
import type { CSSProperties, ElementType, ErrorInfo, ReactNode } from 'react';
import type { AttrsBelow, AttrsOn } from './attrs.js';
import type { Mix, Mods } from './bem.js';

type Nothing = false | null | undefined;

/** What each field of the node may be, or return. */
export interface NodeValues<Tag = never, Field = never> {
  tag: ElementType | (string & {}) | Nothing;
  attrs: AttrsOn<Tag, Field> | Nothing;
  style: CSSProperties | (CSSProperties & Record<`--${string}`, string | number | undefined>) | Nothing;
  mods: Mods | Nothing;
  mix: Mix;
  addMix: Mix;
  cls: string | Nothing;
  content: ReactNode;
  replace: ReactNode;
  wrap: ReactNode;
  addBemClassName: boolean | undefined;
}

/** The same, as the layer above reads it. */
interface NodeResults<Tag> extends Omit<NodeValues, 'attrs' | 'style' | 'mods' | 'cls'> {
  attrs: AttrsBelow<Tag> | undefined;
  style: CSSProperties | undefined;
  mods: Mods | undefined;
  cls: string | undefined;
}

type NodeFields<Props, State, Tag> = {
  [Name in NodeName]: Name extends 'wrap'
    ? (props: Props, state: State, node: ReactNode) => ReactNode
    : (props: Props, state?: State) => NodeResults<Tag>[Name];
};

interface Lifecycle<Props, State> {
  willMount(): void;
  didMount(): void;
  willReceiveProps(nextProps: Props): void;
  shouldUpdate(nextProps: Props, nextState: State): boolean | undefined;
  willUpdate(nextProps: Props, nextState: State): void;
  didUpdate(prevProps: Props, prevState: State, snapshot?: unknown): void;
  willUnmount(): void;
  didCatch(error: Error, info: ErrorInfo): void;
}

type ReactName<Name extends string> = Name extends 'shouldUpdate'
  ? 'shouldComponentUpdate'
  : `${Name extends 'willMount' | 'willReceiveProps' | 'willUpdate' ? 'UNSAFE_' | '' : ''}component${Capitalize<Name>}`;

type ReactLifecycle<Methods> = { [Name in keyof Methods & string as ReactName<Name>]: Methods[Name] };

/** Each known field as `this.__base` calls it. */
export interface KnownFields<Props = unknown, State = unknown, Tag = never>
  extends NodeFields<Props, State, Tag>, Lifecycle<Props, State>, ReactLifecycle<Lifecycle<Props, State>> {
  willInit(props: Props): void;
  useHooks(props: Props, state: State, active: boolean): void;
  getSnapshotBeforeUpdate(prevProps: Props, prevState: State): unknown;
  getChildContext(): object;
  render(): ReactNode;
}

export type KnownName = keyof KnownFields;
export type NodeName = keyof NodeValues;

type Propless = 'willMount' | 'didMount' | 'willUnmount' | 'didCatch';
type Stateless = 'willReceiveProps';

/** The fields whose first parameter is the props, and those whose second is the state. */
export type TakesProps = Exclude<KnownName, Propless | ReactName<Propless> | 'getChildContext' | 'render'>;
export type TakesState = Exclude<TakesProps, Stateless | ReactName<Stateless> | 'willInit'>;

/** What the other fields must return, where the runtime reads it. */
export interface Results<Tag = never, Field = never> extends NodeValues<Tag, Field> {
  useHooks: object | void;
  shouldUpdate: boolean | undefined;
  shouldComponentUpdate: boolean | undefined;
  getChildContext: object;
  render: ReactNode;
}

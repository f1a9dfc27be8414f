// The fields that the runtime calls: their arguments and results.
import type { AllHTMLAttributes, CSSProperties, DOMAttributes, ElementType, ErrorInfo, ReactNode } from 'react';
import type { Mix, Mods } from './bem.js';
import type { Unchecked } from './objects.js';

type Nothing = false | null | undefined;

/** What each field of the node may be, or return. */
export interface NodeValues {
  tag: ElementType | (string & {}) | Nothing;
  /** Any object, since the tag may be a component. Naming the DOM's handlers gives their events a type. */
  attrs: DOMAttributes<HTMLElement> | object | Nothing;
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
interface NodeResults extends Omit<NodeValues, 'attrs' | 'style' | 'mods' | 'cls'> {
  attrs: (AllHTMLAttributes<HTMLElement> & Unchecked) | undefined;
  style: CSSProperties | undefined;
  mods: Mods | undefined;
  cls: string | undefined;
}

type NodeFields<Props, State> = {
  [Name in keyof NodeResults]: Name extends 'wrap'
    ? (props: Props, state: State, node: ReactNode) => ReactNode
    : (props: Props, state?: State) => NodeResults[Name];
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
export interface KnownFields<Props = unknown, State = unknown>
  extends NodeFields<Props, State>, Lifecycle<Props, State>, ReactLifecycle<Lifecycle<Props, State>> {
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
export interface Results extends NodeValues {
  useHooks: object | void;
  shouldUpdate: boolean | undefined;
  shouldComponentUpdate: boolean | undefined;
  getChildContext: object;
  render: ReactNode;
}

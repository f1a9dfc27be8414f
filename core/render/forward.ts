// The wrapper. A ref travels from it to the instance in a context: a prop would show in `this.props`, go wherever
// those are spread, and be lost in a wrapper that does not pass it on.
import { useMemo, type Context, type ReactNode } from 'react';
import { isDevelopment } from '../development.js';
import { fail } from '../diagnostics/fail.js';
import { addCallerProps } from './forward-props.js';
import { refFor, type NodeRef } from './forward-refs.js';
import { shareStatics } from './forward-statics.js';
import { forwarders } from './forwarders.js';
import { entityOf } from '../layers/declared.js';
import type { Entity, EntityClass, Instance, Members } from '../model.js';
import { contextIfRendering } from '../react-private.js';
import { createContext, forwardRef, jsx, useContext } from '../react.js';
import type { ForwardingInstance } from './root-layer.js';
import type { Forward } from '../types/wrapper.js';

interface Delivery {
  /** The component that provides it. */
  readonly sender: object;
  readonly refs: readonly NodeRef[];
}

type Channel = Context<Delivery | undefined>;

/** Each entity has its own, since a wrapper may render other entities around the class. */
const channels = new WeakMap<Entity, Channel>();

/** The class's `contextType` is the user's. Preact, whose contexts have no `$$typeof`, lets a class call hooks. */
const readInClass = (channel: Channel): Delivery | undefined =>
  '$$typeof' in channel ? contextIfRendering(channel) : useContext(channel);

/** Makes the entity's class look for a delivery. An instance that is rendered without `forward` finds none. */
function openChannel(entity: Entity): Channel {
  const channel: Channel = createContext<Delivery | undefined>(undefined);
  // A wrapper is applied to a class, and the class is made with a `render`.
  const { prototype } = entity.Class as EntityClass;
  const render = prototype.render as (this: Instance) => ReactNode;

  prototype.render = function (this: ForwardingInstance): ReactNode {
    const delivery = readInClass(channel);
    if (!delivery) return render.call(this);
    this.__forward = (node, tag, props) => {
      addCallerProps(node, tag, props, entity);
      // `attrs.ref` is a ref or nothing, as it is for React.
      const ref = refFor(this, node.ref as NodeRef, delivery.refs);
      if (ref) node.ref = ref;
    };
    // The delivery ends here, so that the same entity further down does not take it.
    return jsx(channel.Provider, { value: undefined, children: render.call(this) });
  };
  channels.set(entity, channel);
  return channel;
}

function createForwarder(Inner: object, entity: Entity): object {
  const channel = channels.get(entity) ?? openChannel(entity);
  const Forwarder: object = forwardRef((props: Members, ref) => {
    // Levels may put another wrapper between two of these.
    const around = useContext(channel);
    const outerRefs = around?.sender === Forwarder ? undefined : around?.refs;
    const value = useMemo(() => ({ sender: Forwarder, refs: [...(outerRefs ?? []), ref] }), [outerRefs, ref]);
    // `entityOf` knows components only. The copy leaves out the hidden `key` that React would warn about.
    return jsx(channel.Provider, { value, children: jsx(Inner as () => ReactNode, { ...props }) });
  });
  shareStatics(Forwarder, Inner, entity);
  forwarders.set(Inner, Forwarder).set(Forwarder, Forwarder);
  return Forwarder;
}

/**
 * A wrapper that passes the caller's `ref` and native props on to the node.
 *
 * @example
 * const Button = decl({ block: 'Button', tag: 'button' }, forward).applyDecls();
 * <Button ref={node} type="submit" />; // <button class="Button" type="submit"></button>
 */
export const forward = function forward(Inner: object): object {
  if (isDevelopment && process.env.NODE_ENV !== 'production' && !entityOf.has(Inner))
    fail('forward', 'not given a declared component');
  return forwarders.get(Inner) ?? createForwarder(Inner, entityOf.get(Inner) as Entity);
  // The public type tells `decl` which wrapper this is.
} as Forward;

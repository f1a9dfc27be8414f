// The instances on the page, and what a class needs so that they can follow its layers.
import type { ReactElement, ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { ChildContext } from '../render/child-context.js';
import type { Entity, EntityClass, HooksComponent, Instance, Method, Stack } from '../model.js';
import { noteThrow } from './crash.js';
import { createShell, renderShells, type Render, type Shell } from './shell.js';
import { initSourceOf, reinitialize } from './will-init.js';

const mounted = new Set<Instance>();
/** For each instance, its entity, and the update and the `willInit` that it has seen. */
const seen = new WeakMap<Instance, { readonly entity: Entity; update: number; initSource: string }>();
const published = new WeakMap<Entity, Stack>();
const hooksShells = new WeakMap<HooksComponent, { readonly shell: Shell; hooks: unknown[] }>();
let update = 0;
let isAwaitingRender = false;

function catchUp(instance: Instance): void {
  const known = seen.get(instance);
  if (!known || known.update === update) return;
  known.update = update;
  const initSource = initSourceOf(known.entity);
  if (initSource !== known.initSource) reinitialize(instance);
  known.initSource = initSource;
  isAwaitingRender = true;
  instance.forceUpdate(() => {
    isAwaitingRender = false;
  });
}

/** Renders every instance, since one entity's classes may come from another's layers, through a mix. */
export function renderMounted(): void {
  update++;
  mounted.forEach(catchUp);
  renderShells();
}

/** Whether the render after the last update has failed and taken the page with it. */
export const isTreeLost = (): boolean => isAwaitingRender && mounted.size === 0;

/** The stand-in of an entity's hooks component. It takes an edited `useHooks` for new code. */
function shellOf(Hooks: HooksComponent): Render {
  // React passes it the props that were meant for `Hooks`.
  const render = Hooks as unknown as Render;
  const hooks = Hooks.stack.layers.flatMap(({ useHooks }) => useHooks ?? []);
  const known = hooksShells.get(Hooks) ?? { shell: createShell(Hooks.stack.entity.name, render), hooks };
  if (hooks.some((useHooks, index) => useHooks !== known.hooks[index])) known.shell.replace(render);
  hooksShells.set(Hooks, Object.assign(known, { hooks }));
  return Object.assign(known.shell.Component, { displayName: `${Hooks.stack.entity.name}.useHooks` });
}

function removeStale(Class: EntityClass, before: Stack, now: Stack): void {
  for (const name in before.members) if (!(name in now.members)) delete Class.prototype[name];
  for (const name in before.statics) if (!(name in now.statics) && name !== 'displayName') delete Class[name];
  if (now.statics.contextTypes) Class.contextType ??= ChildContext;
  else if (Class.contextType === ChildContext) delete Class.contextType;
}

function trackRender(entity: Entity, { prototype }: EntityClass): void {
  // The class is made with a `render`, which is never replaced.
  const render = prototype.render as (this: Instance) => ReactElement<object>;
  prototype.render = function (this: Instance): ReactNode {
    if (!seen.has(this)) seen.set(this, { entity, update, initSource: initSourceOf(entity) });
    const node = noteThrow(() => render.call(this));
    return entity.Hooks ? jsx(shellOf(entity.Hooks), node.props) : node;
  };
}

/** Puts `track` in front of a lifecycle method. `refresh` has just defined the method anew, if a layer has it. */
function trackLifecycle({ prototype }: EntityClass, stack: Stack, name: string, track: (self: Instance) => void): void {
  // A lifecycle field is a function, or React would throw.
  const method = name in stack.members ? (prototype[name] as Method) : undefined;
  function value(this: Instance): unknown {
    track(this);
    return method?.call(this);
  }
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

/** Called after each `refresh` of an entity that has a class. */
export function prepareClass(entity: Entity): void {
  const { Class, stack } = entity;
  if (!Class || !stack) return;
  const before = published.get(entity);
  published.set(entity, stack);
  if (before) removeStale(Class, before, stack);
  else trackRender(entity, Class);

  // Suspense calls these two when it hides and shows a tree, which may miss an update in between.
  trackLifecycle(Class, stack, 'componentDidMount', (instance) => {
    mounted.add(instance);
    catchUp(instance);
  });
  trackLifecycle(Class, stack, 'componentWillUnmount', (instance) => mounted.delete(instance));
}

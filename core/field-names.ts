/** Fields that may be given as a value instead of a function. */
export const VALUE_FIELDS = 'tag attrs style mods mix addMix cls content replace wrap addBemClassName'.split(' ');

/** From each name of a lifecycle method to the one that React calls, so that all share one `__base` chain. */
export const LIFECYCLE = new Map([['shouldUpdate', 'shouldComponentUpdate']]);

for (const name of 'willMount willReceiveProps willUpdate didMount didUpdate willUnmount didCatch'.split(' ')) {
  const reactName = 'component' + name.charAt(0).toUpperCase() + name.slice(1);
  // React warns about three of them unless they carry this prefix.
  const called = /^will(?!Un)/.test(name) ? 'UNSAFE_' + reactName : reactName;
  LIFECYCLE.set(name, called).set(reactName, called);
}

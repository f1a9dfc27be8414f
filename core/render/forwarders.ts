/** What `forward` gives for a component. It gives the same every time, and leaves its own results as they are. */
export const forwarders = new WeakMap<object, object>();

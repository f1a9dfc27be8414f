/** The type of `forward`. */
export type Forward = <Component>(component: Component) => Component;

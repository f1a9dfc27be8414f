// The text that the transform writes into code and the runtime reads back.

/** The identity of a `decl` field that has no `this`. */
export const entityKey = (block: string, elem = ''): string => `${block} ${elem}`;

const START = '@injects:';

/** The names that one function can have replaced, for `debug`. */
export const markOf = (names: Iterable<string>): string => `${START}${[...names].join()};`;

export const namesMarkedIn = (text: string): string[] =>
  text
    .split(START)
    .slice(1)
    .flatMap((rest) => rest.slice(0, rest.indexOf(';')).split(','));

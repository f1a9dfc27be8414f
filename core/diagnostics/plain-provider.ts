import type { Instance, Stack } from '../model.js';
import { typesAbove } from '../react-private.js';

const warned = new Set<string>();

/** Only declared entities supply the old kind of context, so the value of a plain class would silently be `undefined`. */
export function warnOfPlainProvider({ entity, statics }: Stack, instance: Instance): void {
  const lacking = Object.keys(Object(statics.contextTypes)).filter((key) => !(key in Object(instance.context)));
  for (const key of lacking) {
    const provider = typesAbove(instance).find((type) => key in Object(Object(type).childContextTypes));
    if (!provider || warned.has(`${entity.name} ${key}`)) continue;
    warned.add(`${entity.name} ${key}`);
    const { displayName, name } = Object(provider);
    console.warn(
      `bem-strata: ${entity.name}: this.context.${key} is undefined, because its provider ${displayName ?? name} is ` +
        'a plain class. Declare the provider with decl, or use createContext and the static contextType.',
    );
  }
}

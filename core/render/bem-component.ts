import { BlockContext } from './block-scope.js';
import { addEntity, addMods, delimsFor, NO_CLASSES } from './class-name.js';
import { isDevelopment } from '../development.js';
import { checkBem } from '../diagnostics/checks.js';
import { addMix, modsOf } from './mix.js';
import type { Members, Mixed } from '../model.js';
import type { Delims, Naming } from '../naming.js';
import { addNodeProps, classNameOf, createNode, nodeFrom } from './node.js';
import { forwardRef, useContext } from '../react.js';
import type { BemComponent } from '../types/bem.js';

/** Makes the `Bem` of one store. */
export function createBemComponent(storeDelims: Delims): BemComponent {
  const Bem: object & { displayName?: string; __dangerouslySetNaming?: Naming } = forwardRef(
    (props: Members & Mixed & { attrs?: Members }, ref) => {
      const around = useContext(BlockContext);
      if (isDevelopment && process.env.NODE_ENV !== 'production') checkBem(props, around);
      const { elem, attrs, addBemClassName = true } = props;
      const entity = { block: props.block || around, elem };
      const delims = delimsFor(Bem.__dangerouslySetNaming, storeDelims);
      let bem = NO_CLASSES;
      if (addBemClassName) {
        const own = addMods(addEntity(bem, delims, entity), delims, entity, modsOf(props));
        bem = addMix(own, delims, entity, props.mix);
      }

      const node = addNodeProps(nodeFrom(attrs), props);
      node.className = classNameOf(bem, props.cls, attrs?.className, props.className);
      if (ref) node.ref = ref;
      const isInScope = Boolean(elem && around);
      return createNode(props.tag, node, isInScope ? undefined : entity);
    },
  );

  Bem.displayName = 'Bem';
  // The public type is generic in the tag, which `forwardRef` cannot express.
  return Bem as BemComponent;
}

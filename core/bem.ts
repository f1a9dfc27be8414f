import { forwardRef, useContext, type ElementType } from 'react';
import { jsx } from 'react/jsx-runtime';
import { BlockContext, BlockScope, scopedNode } from './block-scope.js';
import { addClasses, addEntity, delimsFor, entityClass } from './class-name.js';
import { bemComponents } from './declared.js';
import { fail } from './fail.js';
import { addMix, modsOf, type Mixed } from './mix.js';
import type { Members } from './model.js';
import type { Delims, Naming } from './naming.js';
import { addNodeProps } from './node-props.js';
import type { BemComponent } from './types/bem.js';

type Props = Members & Mixed & { block?: string; tag?: ElementType; attrs?: Members };

/** Makes the `Bem` of one store. */
export function createBemComponent(storeDelims: Delims): BemComponent {
  const Bem: object & { __dangerouslySetNaming?: Naming } = forwardRef((props: Props, ref) => {
    const around = useContext(BlockContext);
    const { elem, attrs, mix, addBemClassName = true } = props;
    const block = props.block || around;
    if (!props.block && !elem) fail('<Bem>', 'neither block nor elem');
    if (!block) fail(`<Bem elem="${elem}">`, 'no block around it');

    let className = '';
    if (addBemClassName) {
      const delims = Bem.__dangerouslySetNaming ? delimsFor(Bem.__dangerouslySetNaming) : storeDelims;
      const name = entityClass(delims, block, elem);
      className = addEntity('', delims, name, modsOf(props));
      if (mix) className = addMix(className, delims, name, block, mix);
    }

    const node = addNodeProps(addNodeProps({}, attrs), props);
    node.className =
      addClasses(addClasses(addClasses(className, props.cls), attrs?.className), props.className) || undefined;
    if (ref) node.ref = ref;

    const tag = props.tag || 'div';
    return elem && around ? jsx(tag, node) : scopedNode(tag, node, BlockScope, block);
  });

  bemComponents.add(Bem);
  // The public type is generic in the tag, which `forwardRef` cannot express.
  return Object.assign(Bem, { displayName: 'Bem' }) as BemComponent;
}

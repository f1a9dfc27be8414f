import { decl } from 'bem-strata';
import { createElement, type ReactNode } from 'react';
import Tree from 'b:Tree';

export default decl({
  block: 'Leaf',
  content: ({ text }: { text: string }) => <Tree depth={text} />, // ✗ Type 'string' is not assignable to type 'number'
  replace: (): ReactNode => createElement(Tree, { depth: 0 }),
});

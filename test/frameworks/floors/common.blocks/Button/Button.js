import { decl } from 'bem-strata';
import { createElement, useId } from 'react';
import Icon from 'b:Icon';

function Label() {
  return createElement('b', { id: useId() && 'label' }, createElement(Icon));
}

export default decl({ block: 'Button', content: () => createElement(Label) });

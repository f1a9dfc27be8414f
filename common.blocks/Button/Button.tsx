import Bem, { decl, forward } from 'bem-strata';
import type { ReactNode } from 'react';
import Icon from 'b:Button e:Icon';
import Control from 'b:Control';
import type { IconName } from './Icon/Button-Icon';

interface ButtonProps {
  icon?: IconName;
  children?: ReactNode;
}

export default decl(
  Control,
  {
    block: 'Button',
    tag: 'button',

    attrs(props, state) {
      return { ...this.__base(props, state), type: 'button' };
    },

    content({ icon, children }: ButtonProps) {
      return (
        <>
          {children != null && (
            <Bem elem="Text" tag="span">
              {children}
            </Bem>
          )}
          {icon && <Icon name={icon} />}
        </>
      );
    },
  },
  forward,
);

import Bem, { decl } from 'bem-strata';
import type { MouseEventHandler, ReactNode } from 'react';
import Icon from 'b:Button e:Icon';
import Control from 'b:Control';
import type { IconName } from './Icon/Button-Icon';

interface ButtonProps {
  icon?: IconName;
  /** Makes the button submit its form. */
  submit?: boolean;
  onClick?: MouseEventHandler<HTMLElement>;
  children?: ReactNode;
}

export default decl(Control, {
  block: 'Button',
  tag: 'button',

  attrs(props, state) {
    return { ...this.__base(props, state), type: props.submit ? 'submit' : 'button', onClick: props.onClick };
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
});

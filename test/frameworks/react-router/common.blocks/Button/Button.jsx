import { decl } from 'bem-strata';
import Icon from 'b:Icon';

export default decl({
  block: 'Button',
  tag: 'button',
  content: ({ children }) => (
    <>
      <Icon mix={{ block: 'Button', elem: 'Icon' }} />
      {children}
    </>
  ),
});

import { decl } from 'bem-strata';

export default decl({
  block: 'Button',
  content() {
    return `${this.__base()} touch`;
  },
});

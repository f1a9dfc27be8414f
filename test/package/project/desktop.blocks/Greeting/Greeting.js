import { decl } from 'bem-strata';

export default decl({
  block: 'Greeting',
  content(props) {
    return `${this.__base(props)} on the desktop`;
  },
});

import { decl } from 'bem-strata';

export default decl({
  block: 'Greeting',
  tag: 'p',
  content: ({ name }) => `Hello, ${name}`,
});

import { decl, forward } from 'bem-strata';

export default decl(
  { block: 'Button', tag: 'button', attrs: ({ hint }) => ({ title: hint }) },
  { defaultProps: { size: 'm', hint: 'Press', delay: 300 } },
  forward,
);

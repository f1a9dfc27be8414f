import { decl } from 'bem-strata';

const PATHS = {
  check: 'M3 8.5l3.5 3.5L13 4.5',
  chevron: 'M4.5 6.5L8 10l3.5-3.5',
  close: 'M4 4l8 8M12 4l-8 8',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
};

export type IconName = keyof typeof PATHS;

export default decl({
  block: 'Button',
  elem: 'Icon',
  tag: 'svg',
  attrs: { viewBox: '0 0 16 16', 'aria-hidden': true },

  content({ name }: { name: IconName }) {
    return <path d={PATHS[name]} />;
  },
});

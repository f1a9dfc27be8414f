import { decl } from 'bem-strata';

interface ButtonProps {
  label: string;
  tabIndex: number;
}

export default decl(
  {
    block: 'Button',
    attrs: ({ label, tabIndex }: ButtonProps) => ({ 'aria-label': label, tabIndex }),
    press() {
      return this.props.label;
    },
  },
  { defaultProps: { tabIndex: 0, size: 's' }, gap: 8 },
);

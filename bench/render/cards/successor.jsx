import { cn } from '@bem-react/classname';
import { compose, withBemMod } from '@bem-react/core';
import { EXTRAS, SIZES, THEMES } from './data.js';

const [cnButton, cnCard] = [cn('Button'), cn('Card')];

const CommonButton = ({ attrs, className, children }) => (
  <button type="button" {...attrs} className={cnButton(null, [className])}>
    <span className={cnButton('Text')}>{children}</span>
  </button>
);
const withAttrs = (attrsOf) => (Below) => (props) => <Below {...props} attrs={{ ...attrsOf(props), ...props.attrs }} />;

const Button = compose(
  ...THEMES.map((theme) =>
    withBemMod(
      'Button',
      { theme },
      withAttrs(() => ({ 'data-theme': theme })),
    ),
  ),
  ...SIZES.map((size) => withBemMod('Button', { size })),
  withBemMod(
    'Button',
    { disabled: true },
    withAttrs(() => ({ disabled: true })),
  ),
  ...['wide', 'round', ...EXTRAS].map((flag) => withBemMod('Button', { [flag]: true })),
  withAttrs(() => ({ tabIndex: 0 })),
  withAttrs(({ title }) => ({ title })),
)(CommonButton);

const CommonCard = ({ row, tag: Tag = 'div', attrs }) => (
  <Tag {...attrs} className={cnCard()}>
    <h3 className={cnCard('Title')}>{row.title}</h3>
    <p className={cnCard('Text')}>{row.text}</p>
    <Button
      title={row.title}
      theme={row.theme}
      size={row.size}
      disabled={row.disabled}
      wide={row.wide}
      round={row.round}
      className={cnCard('Action')}
    >
      Open
    </Button>
  </Tag>
);

export const Item = ({ row }) => <CommonCard row={row} tag="article" attrs={{ 'data-id': row.id }} />;

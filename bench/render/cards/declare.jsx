// The cards as declarations, for bem-strata and bem-react-core alike.
import { EXTRAS, SIZES, THEMES } from './data.js';

const ACTION = { block: 'Card', elem: 'Action' };

export function declareCard({ Bem, decl, declMod }) {
  decl({
    block: 'Button',
    tag: 'button',
    attrs: () => ({ type: 'button' }),
    content: ({ children }) => (
      <Bem elem="Text" tag="span">
        {children}
      </Bem>
    ),
  });
  decl({
    block: 'Button',
    attrs(props, state) {
      return { ...this.__base(props, state), title: props.title };
    },
  });
  const declaration = decl({
    block: 'Button',
    attrs(props, state) {
      return { ...this.__base(props, state), tabIndex: 0 };
    },
  });
  for (const theme of THEMES) {
    declMod(
      { theme },
      {
        block: 'Button',
        attrs(props, state) {
          return { ...this.__base(props, state), 'data-theme': theme };
        },
      },
    );
  }
  for (const size of SIZES) declMod({ size }, { block: 'Button' });
  declMod(
    { disabled: true },
    {
      block: 'Button',
      attrs(props, state) {
        return { ...this.__base(props, state), disabled: true };
      },
    },
  );
  for (const flag of ['wide', 'round', ...EXTRAS]) declMod({ [flag]: true }, { block: 'Button' });
  const Button = declaration.applyDecls();

  decl({
    block: 'Card',
    content: ({ row }) => (
      <>
        <Bem elem="Title" tag="h3">
          {row.title}
        </Bem>
        <Bem elem="Text" tag="p">
          {row.text}
        </Bem>
        <Button
          title={row.title}
          theme={row.theme}
          size={row.size}
          disabled={row.disabled}
          wide={row.wide}
          round={row.round}
          mix={ACTION}
        >
          Open
        </Button>
      </>
    ),
  });
  return decl({ block: 'Card', tag: 'article', attrs: ({ row }) => ({ 'data-id': row.id }) }).applyDecls();
}

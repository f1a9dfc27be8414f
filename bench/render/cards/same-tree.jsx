// The hand-written cards in the tree of classes and providers that bem-strata renders, with no runtime behind it.
// What this costs above the hand-written ones is React's own.
import { Component, createContext, forwardRef, useContext } from 'react';
import { classesOf } from './by-hand.jsx';

const Block = createContext('');
const Elem = forwardRef(
  ({ tag: Tag, name, children }, _ref) => useContext(Block) && <Tag className={name}>{children}</Tag>,
);

class Button extends Component {
  render() {
    const { title, theme, disabled, children } = this.props;
    return (
      <button
        type="button"
        title={title}
        tabIndex={0}
        data-theme={theme}
        disabled={disabled}
        className={classesOf(this.props)}
      >
        <Block.Provider value="Button">
          <Elem name="Button-Text" tag="span">
            {children}
          </Elem>
        </Block.Provider>
      </button>
    );
  }
}

export class Item extends Component {
  render() {
    const { id, title, text, theme, size, disabled, wide, round } = this.props.row;
    return (
      <article data-id={id} className="Card">
        <Block.Provider value="Card">
          <>
            <Elem name="Card-Title" tag="h3">
              {title}
            </Elem>
            <Elem name="Card-Text" tag="p">
              {text}
            </Elem>
            <Button
              title={title}
              theme={theme}
              size={size}
              disabled={disabled}
              wide={wide}
              round={round}
              className="Card-Action"
            >
              Open
            </Button>
          </>
        </Block.Provider>
      </article>
    );
  }
}

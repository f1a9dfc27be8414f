// The cards as bem-strata renders them, with no runtime behind: the same classes and providers, and the same `attrs`.
// What this costs is React's own and the workload's.
import { Component, createContext, forwardRef, useContext } from 'react';
import { classesOf } from './by-hand.jsx';

const Block = createContext('');
const Elem = forwardRef(({ tag: Tag, name, children }) => useContext(Block) && <Tag className={name}>{children}</Tag>);

const common = () => ({ type: 'button' });
const titled = (props) => ({ ...common(props), title: props.title });
const tabbed = (props) => ({ ...titled(props), tabIndex: 0 });
const themed = (props) => ({ ...tabbed(props), 'data-theme': props.theme });
const disabled = (props) => ({ ...themed(props), disabled: true });

class Button extends Component {
  render() {
    const { props } = this;
    return (
      <button className={classesOf(props)} {...(props.disabled ? disabled : themed)(props)}>
        <Block.Provider value="Button">
          <Elem name="Button-Text" tag="span">
            {props.children}
          </Elem>
        </Block.Provider>
      </button>
    );
  }
}

export class Item extends Component {
  render() {
    const { row } = this.props;
    return (
      <article data-id={row.id} className="Card">
        <Block.Provider value="Card">
          <>
            <Elem name="Card-Title" tag="h3">
              {row.title}
            </Elem>
            <Elem name="Card-Text" tag="p">
              {row.text}
            </Elem>
            <Button
              title={row.title}
              theme={row.theme}
              size={row.size}
              disabled={row.disabled}
              wide={row.wide}
              round={row.round}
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

import { cloneElement, createRef, forwardRef, memo, Suspense, useEffect, useState, version } from 'react';
import { act, fireEvent, render } from '@testing-library/react';
import { createBem, forward } from 'bem-strata';
import { Registry, useRegistry, withRegistry } from 'bem-strata/di';
import { DiProvider, injectable } from 'bem-strata/inject';
import { load } from '../../inject/load';
import { classOf, markup } from '../../support/markup';

const isReact18 = version.startsWith('18');
let decl, declMod, Bem;
beforeEach(() => {
  ({ decl, declMod, Bem } = createBem());
});

const button = (fields, statics = {}) =>
  decl({ block: 'Button', tag: 'button', ...fields }, statics, forward).applyDecls();
/** A wrapper that loses a `ref` on React 18. */
const withTitle = (Inner) => (props) => <Inner {...props} title="wrapped" />;
const renderOnce = (element) => render(element, { reactStrictMode: false });

/** The node that a ref on the element gets, which it loses again on unmounting. */
function nodeOf(element) {
  const ref = createRef();
  const { unmount } = render(cloneElement(element, { ref }));
  const html = ref.current?.outerHTML;
  unmount();
  expect(ref.current).toBeNull();
  return html;
}

describe('props', () => {
  test.each(['button', 'x-button', undefined])('the DOM node %s gets the valid attributes only', (tag) => {
    const Button = button({ tag });
    const { container } = render(<Button id="a" aria-label="b" data-c="d" theme="dark" shortcut="s" tag="i" />);
    const names = container.firstChild.getAttributeNames().filter((name) => !name.startsWith('class'));
    expect(names).toEqual(['id', 'aria-label', 'data-c']);
  });

  test('the caller wins over attrs, except with undefined, and classes merge', () => {
    const attrs = { type: 'button', id: 'own', title: 'own', className: 'own' };
    const Button = button({ attrs });
    expect(
      markup(<Button type="submit" id={undefined} title={null} className="given" cls="cls" mix={{ block: 'M' }} />),
    ).toBe('<button type="submit" id="own" class="Button M cls own given"></button>');
  });

  test('styles merge key by key', () => {
    const Button = button({ attrs: { style: { top: 1, left: 1 } }, style: { right: 1 } });
    expect(nodeOf(<Button style={{ left: 2 }} />)).toContain('style="top: 1px; left: 2px; right: 1px;"');
    expect(nodeOf(<Button style={null} />)).toContain('style="top: 1px; left: 1px; right: 1px;"');
  });

  test("both handlers run, the caller's first, and one function runs once", () => {
    const calls = [];
    const note = (text) => (event) => calls.push(`${text} ${event.type}`);
    const Button = button({ attrs: ({ onFocus }) => ({ onClick: note('own'), onFocus, onBlur: note('own') }) });
    const { container } = render(<Button onClick={note('given')} onFocus={note('given')} onBlur={null} />);
    for (const type of ['click', 'focus', 'blur']) fireEvent[type](container.firstChild);
    expect(calls).toEqual(['given click', 'own click', 'given focus', 'own blur']);
  });

  test('a list of them with keys renders without a warning', () => {
    const Button = button();
    expect(markup([<Button key="a" />])).toBe('<button class="Button"></button>');
  });

  test('content decides on the children', () => {
    const Button = button({ content: ({ children }) => <Bem elem="Text">{children}</Bem> });
    expect(markup(<Button>Go</Button>)).toBe('<button class="Button"><div class="Button-Text">Go</div></button>');
  });

  test('ownProps add up across bases, levels and modifiers, late ones too', () => {
    const Control = decl({ block: 'Control' }, { ownProps: ['color'] }).applyDecls();
    const Link = decl(Control, { block: 'Link', attrs: { name: 'own' } }, { ownProps: ['name'] }, forward).applyDecls();
    const link = <Link color="red" name="given" type="external" disabled />;
    expect(markup(link)).toBe('<div name="own" class="Control Link" type="external" disabled=""></div>');

    declMod({ type: 'external' }, { block: 'Link', tag: 'a' }, { ownProps: ['type'] });
    declMod({ disabled: true }, { block: 'Link' });
    expect(markup(link)).toBe('<a name="own" class="Control Link Link_type_external Link_disabled" disabled=""></a>');
  });

  test('a component in tag gets all props but those that are held back or have become classes', () => {
    const Plain = jest.fn(() => null);
    const Button = button({ tag: () => Plain }, { ownProps: ['color'] });
    render(
      <Button theme="dark" block color="red" cls="c" mix={{ block: 'M' }}>
        Go
      </Button>,
    );
    expect(Plain.mock.lastCall[0]).toStrictEqual({
      theme: 'dark',
      block: true,
      className: 'Button M c',
      children: 'Go',
    });
  });

  test("layers see the caller's props and no more, so spreading them passes no ref on", () => {
    const seen = [];
    const Icon = decl({ block: 'Icon', tag: 'i' }, forward).applyDecls();
    const Button = button({
      content: (props) => <Icon {...props} />,
      didMount() {
        seen.push(Reflect.ownKeys(this.props));
      },
    });
    expect(nodeOf(<Button id="a" />)).toBe('<button class="Button" id="a"><i class="Icon" id="a"></i></button>');
    expect(seen[0]).toEqual(['id']);
  });
});

describe('the ref', () => {
  test('gives the node beside the ref in attrs, from the first didMount on', () => {
    const [own, given] = [createRef(), createRef()];
    const seen = [];
    const Button = button({ attrs: { ref: own }, didMount: () => seen.push(own.current, given.current) });
    const { container, unmount } = renderOnce(<Button ref={given} />);
    expect(seen).toEqual([container.firstChild, container.firstChild]);
    unmount();
    expect([own.current, given.current]).toEqual([null, null]);
  });

  test('follows a modifier that switches the tag by state', () => {
    button({
      attrs() {
        return { ref: () => {}, onClick: () => this.setState({ link: true }) };
      },
    });
    const Button = declMod((_props, { link }) => link, { block: 'Button', tag: 'a' }).applyDecls();
    const ref = jest.fn();
    fireEvent.click(renderOnce(<Button ref={ref} />).container.firstChild);
    expect(ref.mock.calls.map(([node]) => node?.tagName)).toEqual(['BUTTON', undefined, 'A']);
  });

  test.each(['the caller', 'attrs'])('a stable one of %s is called once, although the other is inline', (owner) => {
    const stable = jest.fn();
    const refOf = (side) => (side === owner ? stable : () => {});
    const Button = button({ attrs: () => ({ ref: refOf('attrs') }) });
    const { rerender, unmount, container } = renderOnce(<Button ref={refOf('the caller')} />);
    const node = container.firstChild;
    rerender(<Button ref={refOf('the caller')} id="again" />);
    expect(stable.mock.calls).toEqual([[node]]);
    unmount();
    expect(stable.mock.calls).toEqual([[node], [null]]);
  });

  test('may come, change and go without a remount', () => {
    const [own, first, second] = [createRef(), createRef(), createRef()];
    const Button = button({ attrs: { ref: own } });
    const { rerender, container } = render(<Button />);
    const node = container.firstChild;
    for (const ref of [first, second, undefined]) {
      rerender(<Button ref={ref} />);
      for (const each of [own, first, second]) expect(each.current).toBe(each === own || each === ref ? node : null);
    }
  });

  test('its cleanup runs in place of a call with null', () => {
    const calls = [];
    const ref = (node) => calls.push(node.tagName) && (() => calls.push('cleanup'));
    // React 18 has no cleanups of its own, so there it takes a second ref.
    const Button = button({ attrs: ({ both }) => ({ ref: both ? createRef() : undefined }) });
    const cases = isReact18 ? [true] : [true, false];
    for (const both of cases) renderOnce(<Button ref={ref} both={both} />).unmount();
    expect(calls).toEqual(cases.flatMap(() => ['BUTTON', 'cleanup']));
  });

  test('is emptied when a wrap drops the node', async () => {
    const ref = createRef();
    const Button = button({ attrs: () => ({ ref: () => {} }), wrap: ({ off }, _state, node) => (off ? null : node) });
    const { rerender } = render(<Button ref={ref} />);
    expect(ref.current.tagName).toBe('BUTTON');
    await act(async () => rerender(<Button ref={ref} off />));
    expect(ref.current).toBeNull();
  });

  test('is emptied while Suspense hides the node, and filled again', () => {
    const ref = createRef();
    const Button = button({ attrs: { ref: createRef() } });
    const Wait = ({ on }) => {
      if (on) throw new Promise(() => {});
    };
    const page = (on) => (
      <Suspense>
        <Button ref={ref} />
        <Wait on={on} />
      </Suspense>
    );
    const { rerender } = render(page(false));
    rerender(page(true));
    expect(ref.current).toBeNull();
    rerender(page(false));
    expect(ref.current.tagName).toBe('BUTTON');
  });

  const NODE = '<button class="Button" id="a"></button>';
  test.each([
    ['wrap', { wrap: (_props, _state, node) => <p>{node}</p> }, NODE],
    [
      'render',
      {
        render() {
          return <p>{this.__base()}</p>;
        },
      },
      NODE,
    ],
    [
      'a render prop',
      {
        render() {
          const base = this.__base;
          const Later = () => base();
          return <Later />;
        },
      },
      NODE,
    ],
    ['replace', { replace: () => <p /> }, undefined],
    ['a component in tag', { tag: forwardRef((props, ref) => <button {...props} ref={ref} />) }, NODE],
  ])('with %s it gives the node, if there is one', (_name, fields, html) => {
    const Button = button(fields);
    expect(nodeOf(<Button id="a" />)).toBe(html);
  });

  test('stays when hooks alone render the entity again', () => {
    const Button = button({
      useHooks() {
        const [text, setText] = useState('first');
        useEffect(() => setText('second'), []);
        return { text };
      },
      content() {
        return this.hooks.text;
      },
    });
    expect(nodeOf(<Button id="a" />)).toBe('<button class="Button" id="a">second</button>');
  });

  test('is not taken by the same entity further down, and the class alone forwards nothing', () => {
    const Bare = decl({ block: 'Button', tag: 'b' }).applyDecls();
    const Button = button({ tag: 'i' });
    const [outer, inner, instance] = [createRef(), createRef(), createRef()];
    const { container } = render(
      <Button id="a" ref={outer}>
        <Bare id="b" ref={instance} />
        <Button id="c" ref={inner} />
      </Button>,
    );
    expect([outer.current.id, inner.current.id, instance.current.block]).toEqual(['a', 'c', 'Button']);
    expect(container.querySelector('#b')).toBeNull();
  });
});

describe('among layers and wrappers', () => {
  test('on several levels it applies once', () => {
    expect(button()).toBe(button());
  });

  test.each([
    ['under it', [withTitle, forward]],
    [
      'that renders other entities under it',
      [
        (Inner) => {
          const Card = decl({ block: 'Card' }, forward).applyDecls();
          return (props) => (
            <Card>
              <Inner {...props} title="wrapped" />
            </Card>
          );
        },
        forward,
      ],
    ],
    ['between two of it', [forward, withTitle, forward]],
    ['over it', [withTitle, forward, memo]],
    ['over it in one decl', [withTitle, (Inner) => memo(forward(Inner))]],
  ])('works with a wrapper %s', (_name, wrappers) => {
    const Button = wrappers
      .map((wrapper) => decl({ block: 'Button' }, wrapper))
      .at(-1)
      .applyDecls();
    expect(nodeOf(<Button id="a" />)).toBe('<div class="Button" id="a" title="wrapped"></div>');
  });

  test('around a component that is not declared it is an error', () => {
    const declaration = decl({ block: 'Button' }, (Inner) => forward(memo(Inner)));
    expect(() => declaration.applyDecls()).toThrow(/forward: not given a declared component.*memo\(forward\(Inner\)\)/);
  });

  test('a forwarded component serves as a base and as a mix', () => {
    const Button = button({ mods: ({ size }) => ({ size }) });
    const Plain = decl(Button, { block: 'Plain' }).applyDecls();
    const Heir = decl(Button, { block: 'Heir' }, forward).applyDecls();
    const onClick = jest.fn();
    fireEvent.click(render(<Heir onClick={onClick} />).container.firstChild);

    expect(onClick).toHaveBeenCalledTimes(1);
    expect(nodeOf(<Heir id="a" />)).toBe('<button class="Button Heir" id="a"></button>');
    expect(markup(<Plain id="a" />)).toBe('<button class="Button Plain"></button>');
    expect(classOf(<Bem block="Card" mix={<Button size="s" id="a" />} />)).toBe('Card Button Button_size_s');
  });

  test('statics stay on the component, those that are declared or assigned later too', () => {
    const [Panel, Icon] = [() => null, () => null];
    const Button = button(
      {
        content() {
          return this.__self.text;
        },
      },
      { Panel, defaultProps: { type: 'button' } },
    );
    decl({ block: 'Button' }, { Icon, defaultProps: { name: 'late' } });
    Button.text = 'assigned';

    expect([Button.Panel, Button.Icon, Button.displayName, Button.prototype.block]).toEqual([
      Panel,
      Icon,
      'Button',
      'Button',
    ]);
    expect(Button.default).toBe(Button);
    expect(Button.defaultProps).toEqual({ type: 'button', name: 'late' });
    expect(markup(<Button />)).toBe('<button class="Button" type="button" name="late">assigned</button>');
  });

  test('a wrapper under it keeps its statics, and sees the props before the defaults', () => {
    const Inner = jest.fn();
    const wrapper = (Class) => Object.assign((props) => Inner(props) ?? <Class {...props} />, { ofWrapper: 1 });
    decl({ block: 'Button' }, { ofClass: 2, defaultProps: { id: 'a' } }, wrapper);
    const Button = button();

    expect([Button.ofWrapper, Button.ofClass]).toEqual([1, 2]);
    expect(markup(<Button />)).toBe('<button class="Button" id="a"></button>');
    expect(Inner).toHaveBeenLastCalledWith({});
  });

  test('an injection may name it as its target', () => {
    const { word, Button } = load(`import { createBem, forward } from 'bem-strata';
      export const word = () => 'real';
      export const Button = createBem().decl({ block: 'Button', content: () => word() }, forward).applyDecls();`);
    const use = [injectable(word, () => 'fake', { target: Button })];
    expect(
      render(
        <DiProvider use={use}>
          <Button />
        </DiProvider>,
      ).container.textContent,
    ).toBe('fake');
  });

  test('registries reach through it', () => {
    const parts = new Registry({ id: 'Button' }).set('text', 'own');
    const fields = {
      useHooks: () => useRegistry(parts),
      content() {
        return this.hooks.text;
      },
    };
    button(fields);
    const Button = decl({ block: 'Button' }, withRegistry(parts)).applyDecls();
    expect(nodeOf(<Button id="a" />)).toBe('<button class="Button" id="a">own</button>');
  });
});

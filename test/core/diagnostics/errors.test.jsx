import { Component } from 'react';
import { createBem } from 'bem-strata';
import { markup, serverMarkup } from '../../support/markup';

let decl, declMod, Bem;
beforeEach(() => ({ decl, declMod, Bem } = createBem()));

test.each([
  ['no block', () => decl({ elem: 'E' }), /decl of the element E: no block\. Name the entity/],
  ['no fields', () => declMod({ m: true }), /declMod: no block/],
  ['a delimiter in a name', () => decl({ block: 'my-block' }), /"my-block": the naming cannot hold.*createBem/],
  [
    'white space in a name',
    () => serverMarkup(<Bem block="B" elem="x admin" />),
    /"B-x admin": the naming cannot hold/,
  ],
  [
    'white space in a mix',
    () => serverMarkup(<Bem block="B" mix={{ block: 'a b' }} />),
    /"a b": the naming cannot hold/,
  ],
  ['an unknown naming', () => createBem({ naming: 'toString' }), /"toString": unknown naming\. Use "react"/],
  ['a bad predicate', () => declMod('size', { block: 'B' }), /B: bad predicate/],
  ['an element with no block', () => serverMarkup(<Bem elem="E" />), /<Bem elem="E">: no block around it\. Render it/],
  [
    'a Bem with no name',
    () =>
      serverMarkup(
        <Bem block="B">
          <Bem />
        </Bem>,
      ),
    /<Bem>: neither block nor elem/,
  ],
  ['a string as a mix', () => serverMarkup(<Bem block="B" mix="x" />), /B: bad mix.*cls/],
  ['a foreign base', () => decl(() => null, { block: 'B' }), /B: a base is not a declared component/],
  ['an undefined base', () => decl(undefined, { block: 'B' }), /B: a base is not.*If the base is undefined/],
  ['a declaration as a base', () => decl(decl({ block: 'A' }), { block: 'B' }), /B: a base is not.*applyDecls/],
])('%s is an error with the cause and the fix', (_name, run, message) => {
  expect(run).toThrow(message);
});

test('a cycle of bases is refused, and leaves the entity as it was', () => {
  const A = decl({ block: 'A' }).applyDecls();
  const C = decl(decl(A, { block: 'B' }).applyDecls(), { block: 'C' }).applyDecls();
  expect(() => decl(C, { block: 'A', tag: 'p' })).toThrow('A and C: cycle of bases');
  expect(markup(<A />)).toBe('<div class="A"></div>');
});

test('a cycle of mixes is an error, and a mix that ends is not', () => {
  const A = decl({ block: 'A', addMix: ({ depth }) => depth !== 0 && <A depth={depth - 1} /> }).applyDecls();
  const loop = { block: 'M' };
  loop.mix = [loop, loop];
  expect(markup(<A depth={3} />)).toBe('<div class="A"></div>');
  expect(() => serverMarkup(<A depth={-1} />)).toThrow('A: cycle of mixes');
  expect(() => serverMarkup(<Bem block="B" mix={loop} />)).toThrow('B: cycle of mixes');
});

test.each([
  ['didUnmount', 'willUnmount'],
  ['atrs', 'attrs'],
  ['contnet', 'content'],
  ['didmount', 'didMount'],
  ['mod', 'mods'],
])('the field %s gets a warning that names %s', (typo, meant) => {
  const warnings = allowConsole(/bem-strata/);
  decl({ block: 'B', [typo]() {} });
  expect(warnings()).toEqual([expect.stringMatching(`B: .*"${typo}". Did you mean "${meant}"`)]);
});

test("a layer's own members get no warning", () => {
  const warnings = allowConsole(/bem-strata/);
  decl({ block: 'B', max: 1, _attrs() {}, onClick() {}, componentDidMount() {} });
  expect(warnings()).toEqual([]);
});

test('a function component as the value of tag gets a warning', () => {
  const warnings = allowConsole(/bem-strata/);
  const Link = () => null;
  decl({ block: 'B', tag: Link });
  expect(warnings()).toEqual([expect.stringContaining('tag: () => Link')]);
});

test('contextTypes warns once when its provider is a plain class, and not when it has none', () => {
  // React has its own words about the old API.
  allowConsole(/legacy/i);
  const logged = allowConsole(/^bem-strata/);
  class Theme extends Component {
    static childContextTypes = { tone: () => null };
    getChildContext = () => ({ tone: 'dark' });
    render = () => this.props.children;
  }
  const Reader = decl({ block: 'Reader' }, { contextTypes: { tone: () => null } }).applyDecls();
  markup(<Reader />);
  expect(logged()).toEqual([]);
  markup(
    <Theme>
      <Reader />
      <Reader />
    </Theme>,
  );
  expect(logged()).toEqual([expect.stringMatching(/Reader: this.context.tone is undefined.* Theme is a plain class/)]);
});

import { createRef } from 'react';
import { render } from '@testing-library/react';
import DefaultBem, { Bem, createBem, decl } from 'bem-strata';
import { classOf, markup } from '../../support/markup';

test('Bem is the default export', () => {
  expect(DefaultBem).toBe(Bem);
});

test('the rest of the props go to the node and win over attrs', () => {
  const element = (
    <Bem block="B" mods={{ m: 'v' }} mix={{ elem: 'E' }} cls="c" tag="a" attrs={{ id: 'a', href: '/' }} id="b">
      x
    </Bem>
  );
  expect(markup(element)).toBe('<a id="b" href="/" class="B B_m_v B-E c">x</a>');
});

test('a modifier, a mix and plain classes with the same words give different classes', () => {
  const forms = [{ mods: { a: 'b' } }, { mix: { block: 'a', elem: 'b' } }, { cls: 'a', className: 'b' }];
  expect(forms.map((props) => classOf(<Bem block="B" {...props} />))).toEqual(['B B_a_b', 'B a-b', 'B a b']);
});

test('a ref gives the DOM node', () => {
  const ref = createRef();
  expect(render(<Bem block="B" ref={ref} />).container.firstChild).toBe(ref.current);
});

describe('the block of an element', () => {
  const Block = decl({ block: 'Block' }).applyDecls();
  const Elem = decl({ block: 'Other', elem: 'Elem' }).applyDecls();
  const probe = <Bem elem="X" id="probe" />;

  test.each([
    [
      'the nearest block',
      <Block>
        <Bem block="Near">{probe}</Bem>
      </Block>,
      'Near-X',
    ],
    [
      'the block around a Bem element',
      <Block>
        <Bem block="Other" elem="E">
          {probe}
        </Bem>
      </Block>,
      'Block-X',
    ],
    [
      'the block around a declared element',
      <Block>
        <Elem>{probe}</Elem>
      </Block>,
      'Block-X',
    ],
    [
      "a Bem element's, with none around",
      <Bem block="Other" elem="E">
        {probe}
      </Bem>,
      'Other-X',
    ],
    [
      "a declared element's, with none around",
      <Elem>
        <Bem block="Inner" elem="E">
          {probe}
        </Bem>
      </Elem>,
      'Other-X',
    ],
    ['the same inside a component tag', <Bem block="B" tag={() => probe} />, 'B-X'],
  ])('is %s', (_name, element, expected) => {
    expect(markup(element)).toContain(`id="probe" class="${expected}"`);
  });
});

describe('naming', () => {
  test.each([
    ['react', 'b-e b-e_m_v b-e_f'],
    ['origin', 'b__e b__e_m_v b__e_f'],
    ['two-dashes', 'b__e b__e--m_v b__e--f'],
    [{ delims: { elem: '~', mod: ':' } }, 'b~e b~e:m:v b~e:f'],
    [{ preset: 'react', delims: { mod: { val: '=' } } }, 'b-e b-e_m=v b-e_f'],
  ])('%j', (naming, expected) => {
    const store = createBem({ naming });
    const fields = { block: 'b', elem: 'e', mods: { m: 'v', f: true } };
    const Declared = store.decl(fields).applyDecls();
    expect(classOf(<Declared />)).toBe(expected);
    expect(classOf(<store.Bem {...fields} />)).toBe(expected);
  });

  test('each createBem has a store of its own', () => {
    createBem().decl({ block: 'Shared', tag: 'p' });
    const Shared = createBem().decl({ block: 'Shared' }).applyDecls();
    expect(markup(<Shared />)).toBe('<div class="Shared"></div>');
  });

  test('__dangerouslySetNaming works as a static, and assigned to a class or to Bem', () => {
    const naming = { delims: { elem: '__', mod: { name: '--', val: '_' } } };
    const store = createBem();
    const Static = store.decl({ block: 'my-b', elem: 'e' }, { __dangerouslySetNaming: naming }).applyDecls();
    const Assigned = store.decl({ block: 'b', elem: 'e' }).applyDecls();
    expect(classOf(<Assigned />)).toBe('b-e');
    Assigned.__dangerouslySetNaming = store.Bem.__dangerouslySetNaming = naming;
    expect([<Static />, <Assigned />, <store.Bem block="b" elem="e" />].map(classOf)).toEqual([
      'my-b__e',
      'b__e',
      'b__e',
    ]);
  });
});

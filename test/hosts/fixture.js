// One project for every host. Each layer adds its label to the content, so the markup spells out the order of layers.
const { linkTo } = require('../support/project');

const content = (label) => `content() { return [this.__base(...arguments), '${label};'].join(''); }`;
const names = (entity) => {
  const [block, elem] = entity.split('/');
  return `block: '${block}'${elem ? `, elem: '${elem}'` : ''}`;
};
const layer = (entity, label, before = '') =>
  `import { decl } from 'bem-strata';\n${before}\nexport default decl({ ${names(entity)}, ${content(label)} });`;
const modLayer = (entity, mods, label, before = '') =>
  `import { declMod } from 'bem-strata';\n${before}
  export default declMod(${JSON.stringify(mods)}, { ${names(entity)}, ${content(label)} });`;
const styles = (...paths) => Object.fromEntries(paths.map((path) => [path, `.rule { content: "<${path}>"; }`]));
const POISON = `throw new Error('NEVER LOADED');`;

const ODD_LEVEL = `it's a "lével" #1`;
const LEVELS = ['common.blocks', 'desktop.blocks', ODD_LEVEL, 'loud!', 'linked', 'old\\origin', 'flat'];
const CONFIG = `\uFEFF// With a byte-order mark, CRLF, a comment and trailing commas.\r\n{ root: true,\r\n levels: ${JSON.stringify(
  [...LEVELS, 'touch.blocks', { path: 'dashes', naming: 'two-dashes', scheme: 'mixed' }],
)},\r\n}\r\n`;

const button = {
  'common.blocks/Button/Button.js': layer('Button', 'common', `export const where = 'common', lower = 1;`),
  'common.blocks/Button/Button@desktop.ts': layer('Button', '@desktop', 'const typed = <number>1;'),
  'common.blocks/Button/Button@touch.js': POISON,
  'desktop.blocks/Button/Button.tsx': layer('Button', 'desktop', `export const where: string = 'desktop';`),
  'touch.blocks/Button/Button.js': POISON,
  'common.blocks/Button/Button.test.tsx': POISON,
  'common.blocks/Button/Button.stories.tsx': POISON,
  'common.blocks/Button/Button.d.ts': POISON,
  'common.blocks/Button/Button.tests/Button.js': POISON,
  'common.blocks/Button/_size/Button_size.js': modLayer('Button', { size: '*' }, 'size'),
  'common.blocks/Button/_size/Button_size_s.js': modLayer('Button', { size: 's' }, 's common'),
  'desktop.blocks/Button/_size/Button_size_s.js': modLayer('Button', { size: 's' }, 's desktop'),
  'common.blocks/Button/_size/Button_size_l.js': modLayer('Button', { size: 'l' }, 'l'),
  'common.blocks/Button/_size/Button_size_xl.js': POISON,
  'common.blocks/Button/_loading/Button_loading.js': modLayer('Button', { loading: true }, 'loading'),
  'common.blocks/Button/_lazy/Button_lazy.js': modLayer('Button', { lazy: true }, 'LAZY common'),
  'desktop.blocks/Button/_lazy/Button_lazy.js': modLayer('Button', { lazy: true }, 'LAZY desktop'),
  'touch.blocks/Button/_pressed/Button_pressed.js': POISON,
  'common.blocks/Button/Text/Button-Text.js': layer('Button/Text', 'text', `import 'm:bold';`),
  'common.blocks/Button/Text/_bold/Button-Text_bold.js': modLayer('Button/Text', { bold: true }, 'bold'),
  ...styles(
    'common.blocks/Button/Button.css',
    'desktop.blocks/Button/Button.css',
    'touch.blocks/Button/Button.css',
    'common.blocks/Button/_size/Button_size.css',
    'desktop.blocks/Button/_size/Button_size.css',
    'common.blocks/Button/_size/Button_size_s.css',
    'common.blocks/Button/_theme/Button_theme_dark.css',
    'common.blocks/Button/_lazy/Button_lazy.css',
  ),
};

// Card's script imports its own modifier first and another block later, and so does its upper level.
const card = {
  'common.blocks/Card/Card.js': layer('Card', 'common', `import 'm:flat';\nimport 'b:Icon';\nimport 'm:plain';`),
  'desktop.blocks/Card/Card.js': layer('Card', 'desktop', `import 'b:Badge';`),
  'common.blocks/Card/_flat/Card_flat.js': modLayer('Card', { flat: true }, 'flat', `import 'm:thin';`),
  'common.blocks/Card/_thin/Card_thin.js': modLayer('Card', { thin: true }, 'thin'),
  ...styles(
    'common.blocks/Card/Card.css',
    'desktop.blocks/Card/Card.css',
    'common.blocks/Card/_flat/Card_flat.css',
    'common.blocks/Card/_thin/Card_thin.css',
    'common.blocks/Card/_plain/Card_plain.css',
    'common.blocks/Icon/Icon.css',
    'common.blocks/Badge/Badge.css',
  ),
};

// Ping and Pong import each other on the lower level, and have an upper one. Tree imports itself.
const renders = (block, other, label, wrapper = '') => `import { decl } from 'bem-strata';
  import Other, { name } from '${other}';
  export default decl({
    block: '${block}',
    content({ deep }) { return deep ? <Other hot title={name} /> : '${label};'; },
  }${wrapper});`;
const wrapIn = (tag) => `, (Inner) => (props) => <${tag}><Inner {...props} /></${tag}>`;
const upper = (block, tag) => `import { decl } from 'bem-strata';
  export const name = '${block}';
  export default decl({
    block: '${block}',
    attrs: ({ title }) => ({ title }),
    content() { return <>{this.__base(...arguments)}desktop;</>; },
  }${wrapIn(tag)});`;
const cycles = {
  'common.blocks/Ping/Ping.js': renders('Ping', 'b:Pong m:hot', 'ping', wrapIn('b')),
  'common.blocks/Pong/Pong.js': renders('Pong', 'b:Ping m:hot', 'pong'),
  'desktop.blocks/Ping/Ping.js': upper('Ping', 'i'),
  'desktop.blocks/Pong/Pong.js': upper('Pong', 'u'),
  'common.blocks/Tree/Tree.js': `import { decl } from 'bem-strata';
    import Tree from 'b:Tree';
    export default decl({ block: 'Tree', content: ({ deep }) => (deep ? <Tree /> : 'leaf;') });`,
  'desktop.blocks/Tree/Tree.js': upper('Tree', 's'),
  ...styles('common.blocks/Ping/_hot/Ping_hot.css', 'common.blocks/Pong/_hot/Pong_hot.css'),
  ...styles('common.blocks/Ping/Ping.css', 'common.blocks/Pong/Pong.css'),
};

const kinds = {
  'common.blocks/Keys/Keys.js': `export default { level: 'common' }; export const ENTER = 1;`,
  'desktop.blocks/Keys/Keys.js': `export default { level: 'desktop' }; export const ENTER = 13;`,
  'common.blocks/Old/Old.js': `const { decl } = require('bem-strata');
    const Text = require('b:Button e:Text');
    module.exports = decl({ block: 'Old', content: () => require('react').createElement(Text) });`,
  'common.blocks/Quiet/Quiet.js': layer('Quiet', 'common'),
  'desktop.blocks/Quiet/Quiet.js': layer('Quiet', 'desktop').replace('export default', ''),
  'common.blocks/Mute/Mute.js': layer('Mute', 'common').replace('export default', ''),
  'common.blocks/Ghost/_seen/Ghost_seen.js': modLayer('Ghost', { seen: true }, 'seen'),
  'common.blocks/Field/Field.js': `import { decl } from 'bem-strata';
    export default decl({ block: 'Field', mods: () => ({ focused: false }) });`,
  'common.blocks/own-store/own-store.js': `import { createBem } from 'bem-strata';
    export default createBem({ naming: 'two-dashes' }).decl({ block: 'own-store' });`,
  ...styles(
    'common.blocks/Field/_focused/Field_focused.css',
    'common.blocks/Field/_wide/Field_wide.css',
    'common.blocks/own-store/--big/own-store--big.css',
    'common.blocks/Icon/_kind/Icon_kind_star.css',
    'common.blocks/Frame/Frame.css',
    'old/origin/my-menu/__item/my-menu__item.css',
    'dashes/tab-bar/tab-bar--wide.css',
  ),
  'common.blocks/Frame/Frame.js': POISON,
};

// Plain modules that build on each other: a component on four places, a hook, data, and stacks with declarations.
const wraps = (block, tag, more = '', specifier = `b:${block} below`) => `import Below from '${specifier}';
  export default function ${block}(props) { return <${tag}><Below {...props} /></${tag}>; }
  ${more}`;
const plain = {
  'common.blocks/Avatar/Avatar.js': `import { memo } from 'react';
    export const SIZES = ['s'], shape = 'square';
    export * from './Avatar.parts.js';
    export default memo(({ name }) => <p>{name}</p>);`,
  'common.blocks/Avatar/Avatar.parts.js': `export const part = 'part', shared = 'common';`,
  'common.blocks/Avatar/Avatar@desktop.js': wraps('Avatar', 'i', `export const shape = 'round';`),
  'common.blocks/Avatar/Avatar@touch.js': POISON,
  'desktop.blocks/Avatar/Avatar.tsx': `import Below, { shape as lower, SIZES as sizes, type Props } from 'b:Avatar below:desktop';
    export type { ReactNode as part } from 'react';
    export const SIZES = [...sizes, 'l'], seen = lower;
    export default (props: Props) => <b><Below {...props} /></b>;`,
  'flat/Avatar.js': `export * from 'b:Avatar below';\nexport const shared = 'flat';`,
  'common.blocks/useCount/useCount.js': `import { useState } from 'react';
    export default function useCount() { return useState(1)[0]; }`,
  'desktop.blocks/useCount/useCount.js': `import useBelow from 'b:useCount below';
    export default function useCount() { return useBelow() + 1; }`,
  'common.blocks/Menu/Item/Menu-Item.js': `export default { keys: ['up'] };`,
  'desktop.blocks/Menu/Item/Menu-Item.js': `import below from 'e:Item below';
    export default { keys: [...below.keys, 'down'] };`,
  'common.blocks/Later/Later.js': `export default 'common'; export const lower = true;`,
  'desktop.blocks/Later/Later.js': `export default () => import('b:Later below');`,
  // What the package has shows only when it runs.
  'common.blocks/Open/Open.js': `export const createElement = 'common', own = 'common';`,
  'desktop.blocks/Open/Open.js': `export * from 'open-package';`,
  'node_modules/open-package/package.json': '{}',
  'node_modules/open-package/index.js': 'exports.createElement = function () {};',
  ...styles('common.blocks/Avatar/Avatar.css', 'desktop.blocks/Avatar/Avatar.css'),
  ...styles('common.blocks/Avatar/_big/Avatar_big.css', 'common.blocks/Ring/_hot/Ring_hot.css'),
};
const mixed = {
  'common.blocks/Ring/Ring.js': layer('Ring', 'common'),
  'common.blocks/Ring/Ring@desktop.js': layer('Ring', '@desktop'),
  'desktop.blocks/Ring/Ring.js': wraps('Ring', 'b'),
  'common.blocks/Link/Link.js': `export default ({ className }) => <a className={className}>link</a>;`,
  'desktop.blocks/Link/Link.js': `import { decl } from 'bem-strata';
    import Below from 'b:Link below';
    export default decl({ block: 'Link', tag: () => Below });`,
  // The lower script renders the block's branches, and another block leads back to it while it loads.
  'common.blocks/List/List.js': `import List from 'b:List';
    import Row from 'b:Row';
    export default function Lower({ items = [] }) { return <ul><Row />{items.map((each) => <List key={each} />)}</ul>; }`,
  'desktop.blocks/List/List.js': wraps('List', 'nav'),
  'common.blocks/Row/Row.js': `import List from 'b:List';\nexport default ({ deep }) => (deep ? <List /> : 'row;');`,
};

const awkward = {
  [`${ODD_LEVEL}/Odd/Odd.js`]: layer('Odd', 'odd', `import 'm:on';`),
  [`${ODD_LEVEL}/Odd/_on/Odd_on.js`]: modLayer('Odd', { on: true }, 'on'),
  'loud!/Odd/Odd.js': layer('Odd', 'loud', `import 'b:Icon';`),
  'elsewhere/Odd/Odd.js': layer('Odd', 'linked', `import 'm:on';`),
  linked: linkTo('elsewhere'),
  'flat/Odd.js': layer('Odd', 'flat'),
  'flat/Кнопка.js': layer('Кнопка', 'кнопка'),
  ...styles('elsewhere/Odd/Odd.css'),
  [`${ODD_LEVEL}/Odd/Odd.css`]: '.rule { content: "<odd level>"; }',
};

const entry = (imports, results) => `${imports}
  import { renderToStaticMarkup as html } from 'react-dom/server';
  (async () => console.log(JSON.stringify(${results})))();`;

const entries = {
  'main.js': entry(
    `import Button, { where } from 'b:Button m:loading m:size=s|l m:theme=dark m:pressed';
    import * as ButtonModule from 'b:Button';
    import Text from 'b:Button e:Text';
    import Keys, { ENTER } from 'b:Keys';
    import Icon from 'b:Icon m:kind=star';
    import Item from 'b:my-menu e:item';
    import TabBar from 'b:tab-bar m:wide';
    import OwnStore from 'b:own-store m:big';
    import Field from 'b:Field m:focused m:wide';
    import Ghost from 'b:Ghost m:seen';
    import Quiet from 'b:Quiet';
    import Mute from 'b:Mute';
    import Old from 'b:Old';
    import Odd from 'b:Odd';
    import Cyrillic from 'b:Кнопка';
    import * as again from './again.js';
    import typed from './typed.tsx';
    import flowed from './flowed.jsx';
    import required from './required.js';
    import besideBlock from './common.blocks/Button/Button.examples.js';
    // import 'b:InComment';
    const text = ['b:InString', "import 'b:InString'", \`require('b:InTemplate')\`];`,
    `{
      block: html(<Button />),
      mods: [<Button size="s" loading />, <Button size="l" />].map((node) => html(node)),
      elem: html(<Text bold />),
      named: [where, ButtonModule.where, 'lower' in ButtonModule],
      same: [ButtonModule.default, again.Button, typed, flowed, required.Button, required.viaDefault].map((each) => each === Button),
      reexported: [again.where, again.ENTER, again.keys.default],
      required: [required.where, required.Keys.ENTER],
      besideBlock: [besideBlock.Text === Text, besideBlock.Sized === Button, besideBlock.Icon === Icon],
      plain: [Keys, ENTER],
      stylesOnly: [<Icon />, <Item />].map((node) => html(node)),
      classOnly: [<Button theme="dark" />, <Icon kind="star" />, <TabBar wide />, <OwnStore big />, <Field focused wide />]
        .map((node) => html(node).split('"')[1]),
      noBlock: html(<Ghost seen />),
      noExport: [<Quiet />, <Mute />].map((node) => html(node)),
      commonjs: html(<Old />),
      awkward: [<Odd on />, <Cyrillic />].map((node) => html(node)),
      text,
      lazy: [html(<Button lazy />), (await import('b:Button m:lazy')).default === Button, html(<Button lazy />)],
    }`,
  ),
  'again.js': `export { default as Button, where } from 'b:Button';
    export * from 'b:Keys';
    import * as keys from 'b:Keys';
    export { keys };`,
  'typed.tsx': `import type { Props } from 'b:OnlyTypes';
    import Button, { type Size } from 'b:Button';
    type Pick = <T>(value: T) => T;
    const pick: Pick = <T,>(value: T) => value;
    export const node = (props: Props, size: Size) => <p>don't import 'b:InText' <Button {...props} /></p>;
    export default pick<typeof Button>(Button);`,
  'flowed.jsx': `// @flow
    import typeof Type from 'b:OnlyTypes';
    const pick = <T>(value: T): ?T => value;
    import Button from 'b:Button';
    export default pick(Button);`,
  'required.js': `const Button = require('b:Button');
    const { where } = require(\`b:Button m:loading\`);
    module.exports = { Button, where, viaDefault: require('b:Button').default, Keys: require('b:Keys') };`,
  'common.blocks/Button/Button.examples.js': `import Text from 'e:Text';
    import Sized from 'm:size=s';
    import Icon from 'b:Icon';
    export default { Text, Sized, Icon };`,
  'order.js': entry(`import 'b:Button m:size=s';\nimport Card from 'b:Card';`, 'html(<Card flat thin plain />)'),
  'plain.js': entry(
    `import Avatar, { SIZES, shape, seen, part, shared } from 'b:Avatar m:big';
    import useCount from 'b:useCount';
    import item from 'b:Menu e:Item';
    import { createElement, own } from 'b:Open';
    import * as passed from './passed.js';
    const Count = () => useCount();`,
    `await import('b:Later').then(async (later) => ({
      component: html(<Avatar name="Ann" />),
      named: [SIZES, shape, seen, part, shared],
      passed: [passed.SIZES, passed.shape, passed.part, passed.own, typeof passed.createElement],
      others: [html(<Count />), item.keys, later.lower, (await later.default()).default],
      open: [typeof createElement, own],
    }))`,
  ),
  'passed.js': `export * from 'b:Avatar';\nexport * from 'b:Open';\nexport const shape = 'own';`,
  'required-plain.js': `module.exports = { avatar: require('b:Avatar') };`,
  'mixed.js': entry(
    `import Ring from 'b:Ring m:hot';
    import Link from 'b:Link';
    import List from 'b:List';
    import Row from 'b:Row';
    import * as avatar from 'b:Avatar';
    import required from './required-plain.js';`,
    `{
      rendered: [<Ring hot />, <Link />, <List items={[1]} />, <Row deep />].map((node) => html(node)),
      whole: [avatar, required.avatar].map((all) => [all.part, all.shape, all.default === avatar.default]),
    }`,
  ),
  'tech.js': `import 'b:Frame t:css';`,
  'script.js': entry(`import Button from 'b:Button t:js';`, 'html(<Button />)'),
  'direct.js': entry(
    `import card from './common.blocks/Card/Card.js';\nimport tree from './common.blocks/Tree/Tree.js';
    const [Card, Tree] = [card.applyDecls(), tree.applyDecls()];`,
    '(await null, [html(<Card flat />), html(<Tree deep />)])',
  ),
  ...Object.fromEntries(
    [
      ['Ping', 'Pong'],
      ['Pong', 'Ping'],
    ].map(([first, second]) => [
      `${first}-first.js`,
      entry(
        `import ${first} from 'b:${first}';\nimport ${second} from 'b:${second}';\nimport Tree from 'b:Tree';`,
        '[<Ping deep />, <Pong deep />, <Tree deep />].map((node) => html(node))',
      ),
    ]),
  ),
};

module.exports = {
  FILES: {
    'package.json': JSON.stringify({ sideEffects: false }),
    '.bemrc': CONFIG,
    ...button,
    ...card,
    ...cycles,
    ...kinds,
    ...plain,
    ...mixed,
    ...awkward,
    ...entries,
  },
  ENTRIES: ['main.js', 'order.js', 'script.js', 'plain.js', 'mixed.js', 'direct.js', 'Ping-first.js', 'Pong-first.js'],
  layer,
  modLayer,
};

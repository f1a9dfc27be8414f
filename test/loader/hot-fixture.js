// A page whose level files are functions of what an edit changes in them.
const IMPORTS = `import { createBem, decl, declMod, forward } from 'bem-strata';
  import { memo, useEffect, useMemo, useRef, useState } from 'react';\n`;

/** A field that adds `text` to the content of the layers below. */
const says = (text) => `content(props) { return [this.__base(props), ${text}].filter(Boolean).join(' '); }`;
const script = (code) => IMPORTS + code;

const label = (text, before = '') =>
  script(`${before} export default decl({ block: 'Label', shouldUpdate: () => false, ${says(`'${text}'`)} });`);
const unexported = (...texts) =>
  script(texts.map((text) => `decl({ block: 'Label', ${says(`'${text}'`)} });`).join('\n'));
const modifier = (mod, text) => script(`declMod({ ${mod}: true }, { block: 'Label', ${says(text)} });`);

const field = ({ change = 'value', fields = '', statics = '', init = '', title = 'null' } = {}) =>
  script(`export default decl({
    block: 'Field',
    tag: 'input',
    willInit() { this.state = { text: '' }; this.onChange = this.onChange.bind(this); ${init} },
    onChange({ target: { value } }) { this.setState({ text: ${change} }); },
    attrs() { return { value: this.state.text, onChange: this.onChange, title: ${title} }; },
    ${fields}
  }, { ${statics} });`);

const counter = (text, moreHooks = '') =>
  script(`export default decl({
    block: 'Counter',
    tag: 'button',
    useHooks() {
      ${moreHooks}
      const [count, setCount] = useState(0);
      return { count, setCount, text: useMemo(() => '${text}', []) };
    },
    attrs() { return { onClick: () => this.hooks.setCount(this.hooks.count + 1) }; },
    content() { return this.hooks.text + ' ' + this.hooks.count; },
  });`);

const wrapped = (text, moreHooks = '') =>
  script(`export default decl(
    { block: 'Wrapped', tag: 'button', attrs: ({ onClick }) => ({ onClick }), content: ({ text }) => text },
    (Inner) => memo(function WithCount(props) {
      ${moreHooks}
      const [count, setCount] = useState(0);
      return <Inner {...props} text={'${text} ' + count} onClick={() => setCount(count + 1)} />;
    }),
  );`);

/** It counts clicks in its state. The level above puts another wrapper around `forward`. */
const forwarded = (text) =>
  script(`export default decl({
    block: 'Forwarded',
    tag: 'button',
    state: { count: 0 },
    attrs() { return { onClick: () => this.setState({ count: this.state.count + 1 }) }; },
    content() { return '${text} ' + this.state.count; },
  }, forward);`);
const aboveForwarded = (text) =>
  script(`export default decl({ block: 'Forwarded', ${says(`'${text}'`)} }, (Inner) => memo(forward(Inner)));`);

const heir = (base) =>
  script(`import Base from 'b:${base}'; export default decl(Base, { block: 'Heir', ${says(`'heir'`)} });`);
const ownStore = (text) =>
  script(
    `export const declaration = createBem().decl({ block: 'Own', content: '${text}' }); export default declaration;`,
  );
const limit = (value) => script(`export const LIMIT = ${value}; export default decl({ block: 'Limit' });`);
const reader = script(`import { LIMIT } from 'b:Limit'; export default decl({ block: 'Reader', content: LIMIT });`);

/** Two plain components, of which the lower one counts clicks. */
const plainLower = (text) => `import { useState } from 'react';
  export default function Plain() {
    const [count, setCount] = useState(0);
    return <button onClick={() => setCount(count + 1)}>${text} {count}</button>;
  }`;
const plainUpper = (text) => `import Below from 'b:Plain below';
  export default function Plain() { return <p className="Plain"><Below /> ${text}</p>; }`;

const app = (heading) => `import { memo, useState } from 'react';
  import Counter from 'b:Counter';
  import Field from 'b:Field';
  import Forwarded from 'b:Forwarded';
  import Heir from 'b:Heir';
  import Label from 'b:Label m:a m:b m:plain';
  import Own from 'b:Own';
  import Plain from 'b:Plain';
  import Reader from 'b:Reader';
  import Wrapped from 'b:Wrapped';

  const Still = memo(() => <Label a b plain />);

  export default function App() {
    const [lazy, setLazy] = useState(false);
    const load = async () => setLazy((await import('b:Label m:lazy')).default === Label);
    return <>
      <h1>${heading}</h1>
      <Field /><Counter /><Wrapped /><Own /><Reader /><Plain />
      <Forwarded name="given" ref={(node) => node?.setAttribute('data-ref', '')} />
      <main><Still /></main>
      <section><Heir /></section>
      <aside><Label key={lazy} lazy /></aside>
      <a onClick={load}>load</a>
    </>;
  }`;

const FILES = {
  'common.blocks/Label/Label.js': label('common'),
  'common.blocks/Label/Label.css': '.Label { order: 1; }',
  'common.blocks/Label/Label@desktop.js': unexported('x'),
  'desktop.blocks/Label/Label.js': script(
    `import { word } from '../../word.js'; export default decl({ block: 'Label', ${says('word')} }).applyDecls();`,
  ),
  'common.blocks/Label/_a/Label_a.js': modifier('a', `'a'`),
  'common.blocks/Label/_b/Label_b.js': `import { word } from '../../../word.js';${modifier('b', `'b-' + word`)}`,
  'common.blocks/Label/_plain/Label_plain.css': '',
  'common.blocks/Label/_lazy/Label_lazy.js': modifier('lazy', `'lazy'`),
  'common.blocks/Field/Field.js': field(),
  'common.blocks/Counter/Counter.js': counter('count'),
  'common.blocks/Wrapped/Wrapped.js': wrapped('wrapped'),
  'common.blocks/Forwarded/Forwarded.js': forwarded('forwarded'),
  'desktop.blocks/Forwarded/Forwarded.js': aboveForwarded('above'),
  'common.blocks/Heir/Heir.js': heir('Label'),
  'common.blocks/Other/Other.js': script(`export default decl({ block: 'Other', content: 'other' });`),
  'common.blocks/Own/Own.js': ownStore('own'),
  'common.blocks/Plain/Plain.js': plainLower('lower'),
  'desktop.blocks/Plain/Plain.js': plainUpper('upper'),
  'common.blocks/Limit/Limit.js': limit(1),
  'common.blocks/Reader/Reader.js': reader,
  'word.js': `export const word = 'top';`,
  'app.js': app('First'),
  'main.js': `import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import App from './app.js';
    import Field from 'b:Field';
    window.Field = Field;
    createRoot(document.getElementById('root')).render(<StrictMode><App /></StrictMode>);`,
};

const at = (block, level = 'common') => `${level}.blocks/${block}/${block}.js`;
const MIDDLE = 'common.blocks/Label/Label@desktop.js';

/** One save of every kind of file, and what the page then shows if Counter, Wrapped and Forwarded were each clicked once. */
const FIRST_EDIT = {
  changes: {
    [at('Label')]: label('one'),
    [MIDDLE]: unexported('x', 'y'),
    'common.blocks/Label/_a/Label_a.js': modifier('a', `'A'`),
    [at('Counter')]: counter('edited'),
    [at('Wrapped')]: wrapped('edited'),
    [at('Forwarded')]: forwarded('edited'),
    [at('Forwarded', 'desktop')]: aboveForwarded('too'),
    [at('Own')]: ownStore('edited'),
    [at('Limit')]: limit(2),
    [at('Field')]: field({ fields: `cls: 'more', extra() {},`, statics: 'extra: 1' }),
  },
  texts: {
    main: 'one x y top A b-top',
    section: 'one x y top heir',
    '.Counter': 'edited 1',
    '.Wrapped': 'edited 1',
    '.Forwarded[name=given][data-ref]': 'edited 1 too',
    '.Own': 'edited',
    '.Reader': '2',
    '.Field.more': '',
  },
};

/** Saves of the plain components, and what the page shows after each if the lower one was clicked once. */
const PLAIN_EDITS = [
  [{ [at('Plain')]: plainLower('edited') }, { '.Plain': 'edited 1 upper' }],
  [{ [at('Plain', 'desktop')]: plainUpper('too') }, { '.Plain': 'edited 1 too' }],
];

/** For a page with a cycle, and with an import whose modifiers an edit drops. */
const cyclic = (block, other, text, more = '') =>
  script(`import Other from 'b:${other}'; ${more}
    export default decl({ block: '${block}', content: ({ deep }) => deep ? <Other /> : '${text}' });`);
const host = (specifier) =>
  script(`import Tag from '${specifier}'; export default decl({ block: 'Host', content: <Tag on plain /> });`);
const HOST_FILES = {
  [at('Host')]: host('b:Tag m:on m:plain'),
  [at('Tag')]: script(`export default decl({ block: 'Tag', content: 'tag' });`),
  'common.blocks/Tag/_on/Tag_on.js': script(`declMod({ on: true }, { block: 'Tag', content: 'on' });`),
  'common.blocks/Tag/_plain/Tag_plain.css': '',
};

module.exports = {
  FILES,
  FIRST_EDIT,
  HOST_FILES,
  MIDDLE,
  PLAIN_EDITS,
  app,
  at,
  cyclic,
  host,
  counter,
  field,
  heir,
  label,
  modifier,
  says,
  script,
  unexported,
  wrapped,
};

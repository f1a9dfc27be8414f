const { createProject } = require('../support/project');
const { layer, modLayer } = require('./fixture');
const { HOSTS } = require('./hosts');

const SEARCHED = 'Levels searched: common.blocks, desktop.blocks.';

const ERRORS = [
  ['b:Buton', `The block "b:Buton" has no file on any level. ${SEARCHED}\nDid you mean "b:Button"?`],
  ['b:Buttn m:size=s m:loading', `The block "b:Buttn" has no file on any level. ${SEARCHED}\nDid you mean "b:Button"?`],
  [
    'b:Button e:Txt',
    `The element "b:Button e:Txt" has no file on any level. ${SEARCHED}\nDid you mean "b:Button e:Text"?`,
  ],
  ['b:button', `${SEARCHED}\nDid you mean "b:Button"? Only the letter case differs.`],
  ['b:Sheet', 'Only other platforms have it: touch.blocks/Sheet/Sheet.js.'],
  ['b:Story', 'It has other technologies only: common.blocks/Story/Story.stories.js.'],
  ['b:Twice', 'two scripts on one level: common.blocks/Twice/Twice.js and common.blocks/Twice/Twice.tsx.'],
  ['b:Button size=s', 'is malformed: "size=s" does not start with b:, e:, m: or t:.'],
  ['b:Button m:size=', 'is malformed: a name is missing in "m:size=".'],
  ['b:Button below', '"b:Button below" works only in a script of "b:Button" itself'],
  ['b:Button m:size=s below', '"m:size=s" needs an import of its own.'],
  ['b:../x', '"../x" is a path, which would leave the level.'],
];

const WARNINGS = [
  [
    'b:Button m:size=x',
    `The modifier "b:Button m:size=x" has no file on any level. ${SEARCHED}\nDid you mean "b:Button m:size=s"?`,
  ],
  [
    'b:Button m:sise=s',
    `The modifier "b:Button m:sise=s" has no file on any level. ${SEARCHED}\nDid you mean "b:Button m:size=s"?`,
  ],
  ['b:Button m:hidden', `The modifier "b:Button m:hidden" has no file on any level. ${SEARCHED}\nCheck the name`],
  ['b:Button t:svg', 'The block "b:Button" has no "svg" file on any level.'],
];

// Mistakes inside level files: each block has one, at this place.
const below = (block) => `import Below from 'b:${block} below';`;
const plain = 'export default () => null;';
const IN_LEVELS = {
  'desktop.blocks/Lowest/Lowest.js': `${below('Lowest')}\nexport default () => <Below />;`,
  'common.blocks/Looped/Looped.js': layer('Looped', 'common'),
  'desktop.blocks/Looped/Looped.js': layer('Looped', 'desktop', `${below('Looped')}\nexport const tag = () => Below;`),
  'common.blocks/Hidden/Hidden.js': plain,
  'desktop.blocks/Hidden/Hidden.js': layer('Hidden', 'desktop'),
  'common.blocks/Selfish/Selfish.js': plain,
  'common.blocks/Stray/Stray.js': `import 'e:Part';`,
  'common.blocks/Stray/Part/Stray-Part.js': '',
  'desktop.blocks/Stray/index.js': '',
  'desktop.blocks/Selfish/Selfish.js': `import Below from 'b:Selfish';\nexport default () => <Below />;`,
};
const LEVEL_ERRORS = [
  ['Lowest', 'desktop.blocks/Lowest/Lowest.js:1:19: Nothing lies below'],
  ['Looped', 'desktop.blocks/Looped/Looped.js:2:19: This decl stacks on the one in common.blocks/Looped/Looped.js'],
];
const LEVEL_WARNINGS = [
  ['Stray', /desktop.blocks.Stray.index.js: .*\n.*Move it to desktop.blocks.Stray.Stray.js/],
  ['Hidden', /desktop.blocks.Hidden.Hidden.js: .*common.blocks.Hidden.Hidden.js.*\n.*tag: \(\) => Below/],
  ['Selfish', /desktop.blocks.Selfish.Selfish.js:1:19: .*common.blocks.Selfish.Selfish.js.*\n.*"b:Selfish below"/],
];

const BAD_OPTIONS = [
  [{ levels: ['common.blocks', 'nowhere'] }, /nowhere/],
  [{ platform: 'tuch' }, /tuch[^]*touch/],
  [{ platfrom: 'touch' }, /platfrom[^]*platform/],
];

// Babel drops the type and the blank lines, and a message must still give the line of the source.
const entriesFor = (prefix, cases) =>
  Object.fromEntries(
    cases.map(([specifier], index) => [`${prefix}${index}.ts`, `type A = 1;\n\nimport X from '${specifier}';\nX;`]),
  );

const ENTRIES = {
  ...entriesFor('error', ERRORS),
  ...entriesFor('warning', WARNINGS),
  ...Object.fromEntries([...LEVEL_ERRORS, ...LEVEL_WARNINGS].map(([block]) => [`${block}.js`, `import 'b:${block}';`])),
  'silent.js': `import 'b:Button m:size'; import 'b:Button m:size=s'; import 'b:Button m:pressed m:swipe=left';`,
};

const FILES = {
  'common.blocks/Button/Button.js': layer('Button', 'common'),
  'common.blocks/Button/Text/Button-Text.js': layer('Button/Text', 'common'),
  'common.blocks/Button/_size/Button_size_s.js': modLayer('Button', { size: 's' }, 's'),
  'common.blocks/Button/_swipe/Button_swipe_left@touch.css': '',
  'common.blocks/Story/Story.stories.js': '',
  'common.blocks/Twice/Twice.js': '',
  'common.blocks/Twice/Twice.tsx': '',
  'desktop.blocks/': '',
  'touch.blocks/Button/_pressed/Button_pressed.js': '',
  'touch.blocks/Sheet/Sheet.js': '',
  ...IN_LEVELS,
  ...ENTRIES,
};

describe.each(HOSTS)('$name', (host) => {
  let project, built;
  const about = (messages, place) => messages.filter((message) => message.includes(place));

  beforeAll(async () => {
    project = createProject(FILES);
    built = await host.build(project.root, { entries: Object.keys(ENTRIES), options: { platform: 'desktop' } });
  });

  test.each(ERRORS.map((row, index) => [...row, index]))('%s is one error, with its place', (_, text, index) => {
    expect(about(built.errors, `error${index}.ts:3:15: `)).toEqual([expect.stringContaining(text)]);
  });

  test.each(WARNINGS.map((row, index) => [...row, index]))('%s is one warning, with its place', (_, text, index) => {
    expect(about(built.warnings, `warning${index}.ts:3:15: `)).toEqual([expect.stringContaining(text)]);
  });

  test.each(LEVEL_ERRORS)('a wrong "below" in %s is one error, with its place', (_, text) => {
    expect(about(built.errors, text)).toHaveLength(1);
  });

  test.each(LEVEL_WARNINGS)('the mistake in %s is one warning, with its files and the fix', (block, text) => {
    expect(about(built.warnings, `blocks/${block}/`)).toEqual([expect.stringMatching(text)]);
  });

  test("nothing else is reported: not `_size` beside `_size_s`, nor another platform's modifier", () => {
    expect([built.errors.length, built.warnings.length]).toEqual([
      ERRORS.length + LEVEL_ERRORS.length,
      WARNINGS.length + LEVEL_WARNINGS.length,
    ]);
  });

  test.each(BAD_OPTIONS)('the options %j are one error that names the cause', async (options, cause) => {
    const { errors } = await host.build(project.root, { entries: ['silent.js'], options });
    expect(errors).toEqual([expect.stringMatching(cause)]);
  });
});

// The changes that every watcher has to follow.
const { renameSync } = require('node:fs');
const { layer } = require('../hosts/fixture');

const FILES = {
  'common.blocks/Button/Button.js': layer('Button', 'common'),
  'common.blocks/Link/Link.js': layer('Link', 'common'),
  'desktop.blocks/Other/Other.js': '',
  'touch.blocks/Button/Button.js': layer('Button', 'touch'),
  'flat/Other.js': '',
  '.bemrc': `{ root: true, levels: ['common.blocks', 'desktop.blocks', 'touch.blocks', 'flat'] }`,
  'main.js': `import Button from 'b:Button';
    import Link from 'b:Link';
    console.log(JSON.stringify([Button, Link].map((Entity) => new Entity({}).content({})).join(' ')));`,
};

const rename = (from, to) => (project) => renameSync(project.path(from), project.path(to));
const apply = (project, change) => (typeof change === 'function' ? change(project) : project.write(change));

// Each step is a change, and what the bundle prints after it.
const STEPS = [
  [{ 'desktop.blocks/Button/Button.js': layer('Button', 'desktop') }, 'common;desktop; common;'],
  [{ 'common.blocks/Button/Button@desktop.js': layer('Button', '@desktop') }, 'common;@desktop;desktop; common;'],
  [{ 'flat/Link.js': layer('Link', 'flat') }, 'common;@desktop;desktop; common;flat;'],
  [{ 'desktop.blocks/Button/Button.js': null }, 'common;@desktop; common;flat;'],
  [{ '.bemrc': `{ root: true, levels: ['common.blocks', 'desktop.blocks'] }` }, 'common;@desktop; common;'],
  [{ 'common.blocks/Link/Link.js': null }, /main\.js:2:22: The block "b:Link" has no file/],
  [{ 'desktop.blocks/Link/Link.js': layer('Link', 'desktop') }, 'common;@desktop; desktop;'],
  [{ '.bemrc': '{ levels: [' }, /\.bemrc:1.*Syntax error/],
  [{ '.bemrc': '{ root: true }' }, 'common;@desktop; desktop;'],
  // The first file that lies directly in a level of folders.
  [{ 'common.blocks/Link.js': layer('Link', 'flat') }, 'common;@desktop; flat;desktop;'],
  [rename('common.blocks/Link.js', 'common.blocks/Link@touch.js'), 'common;@desktop; desktop;'],
  [rename('common.blocks/Button/Button@desktop.js', 'common.blocks/Button/Button@touch.js'), 'common; desktop;'],
  [rename('touch.blocks/Button', 'desktop.blocks/Button'), 'common;touch; desktop;'],
  [{ 'themes/': '', '.bemrc': `{ root: true, levels: ['desktop.blocks', 'themes/*'] }` }, 'touch; desktop;'],
  [{ 'themes/dark/Link/Link.js': layer('Link', 'dark') }, 'touch; desktop;dark;'],
  [{ 'themes/dark': null }, 'touch; desktop;'],
];

const matcherOf = (expected) => (typeof expected === 'string' ? expected : expect.stringMatching(expected));
const matches = (outcome, expected) => (typeof expected === 'string' ? outcome === expected : expected.test(outcome));

/** Takes the steps under a watcher. `watch` is given a listener for outcomes, and gives a function that stops it. */
async function followSteps(project, steps, watch, first = 'common; common;') {
  let [last, onOutcome] = ['no build', () => {}];
  const stop = await watch((outcome) => onOutcome((last = outcome)));
  // A fresh file may start more builds than one, so a step waits for its outcome, and fails with the last one.
  const outcomeAfter = (changes, expected) =>
    new Promise((resolve) => {
      const timer = setTimeout(() => resolve(last), 20_000);
      onOutcome = (outcome) => {
        if (!matches(outcome, expected)) return;
        clearTimeout(timer);
        resolve(outcome);
      };
      last = 'no rebuild';
      apply(project, changes);
    });

  try {
    for (const [changes, expected] of [[{}, first], ...steps]) {
      expect(await outcomeAfter(changes, expected)).toEqual(matcherOf(expected));
    }
  } finally {
    await stop();
  }
}

module.exports = { FILES, STEPS, apply, followSteps, matcherOf };

const { default: Sequencer } = require('@jest/test-sequencer');

/** On a fresh clone Jest knows no durations, and a slow file that starts last leaves the other cores idle. */
const SLOW =
  /frameworks\/next|git-install|hot-updates|demo\/|hosts\/imports|rebuilds|from-empty-folder|types\/types|hosts\/errors|rollup\/watch|cli\/make|two-copies|chunk|editor/;

module.exports = class extends Sequencer {
  sort(tests) {
    const isSlow = ({ path }) => Number(SLOW.test(path.replaceAll('\\', '/')));
    return super.sort(tests).sort((a, b) => isSlow(b) - isSlow(a));
  }
};

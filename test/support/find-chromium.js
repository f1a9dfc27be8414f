const { accessSync, constants, statSync } = require('node:fs');
const path = require('node:path');

// The headless shell opens a page in a third of the time.
const COMMANDS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** CHROMIUM_PATH is taken as it is, so that a wrong one fails the launch instead of skipping the tests. */
function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const candidates = COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));

  return process.env.CHROMIUM_PATH || candidates.find(isExecutable);
}

module.exports = { findChromium };

// npm installs all development dependencies in its clone and builds there, which takes as long as a framework's app.
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { testInstalled } = require('../package/installed-package');
const { copyCheckout, run } = require('../support/packed');

/** A repository of the checkout's files. It ignores dist/, so only the package's scripts can supply the build. */
async function getGitUrl(folder) {
  const repository = path.join(folder, 'repository');
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args) => run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);

  copyCheckout(repository);
  await git('init');
  await git('add', '--all');
  await git('commit', '--message', 'Snapshot');
  return `git+${pathToFileURL(repository)}`;
}

describe('installed into an empty project from a git URL', () => testInstalled(getGitUrl));

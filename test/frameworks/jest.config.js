// `npm run test:frameworks`: real apps with the packed package. A test file drives the app in the folder of its name.
module.exports = {
  rootDir: __dirname,
  testMatch: ['<rootDir>/*.test.js'],
  transform: {},
  // A test may wait for an install, a build or a dev server's first compilation.
  testTimeout: 300_000,
  // Next.js takes as long as the others together, and much of each is waiting for an install or a watcher.
  maxWorkers: 2,
  testSequencer: '<rootDir>/../support/slow-first.js',
  workerGracefulExitTimeout: 10_000,
};

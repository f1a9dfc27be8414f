// `npm run test:frameworks`: real apps with the packed package. Each test file drives the app in the folder of its name.
module.exports = {
  rootDir: __dirname,
  testMatch: ['<rootDir>/*.test.js'],
  transform: {},
  // A test may wait for an install, a build or a dev server's first compilation.
  testTimeout: 300_000,
  // One framework's build takes both cores of a CI machine.
  maxWorkers: 1,
};

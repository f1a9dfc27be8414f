// Node 20 parses these certificates at each start, which triples its time, and the tests start it some thousand times.
// Only installs need them, and test/support/packed.js gives them back.
process.env.CERTS_FOR_INSTALLS ??= process.env.NODE_EXTRA_CA_CERTS ?? '';
delete process.env.NODE_EXTRA_CA_CERTS;

const transform = {
  '\\.jsx?$': [
    'babel-jest',
    {
      babelrc: false,
      configFile: false,
      presets: [
        ['@babel/preset-env', { targets: { node: 'current' } }],
        ['@babel/preset-react', { runtime: 'automatic' }],
      ],
    },
  ],
};

const common = {
  transform,
  transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/(?!esm/)'],
  roots: ['<rootDir>/test'],
  // These have their own config and command, `npm run test:frameworks`.
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/test/frameworks/'],
};

// A test named *.test.jsx renders, so it runs in jsdom on both React versions. A *.test.js runs once, in Node.
const rendering = {
  ...common,
  testEnvironment: 'jsdom',
  testMatch: ['**/*.test.jsx'],
  setupFilesAfterEnv: ['<rootDir>/test/support/strict-rendering.js'],
};
const react18 = { '^react(/.*)?$': 'react-18$1', '^react-dom(/.*)?$': 'react-dom-18$1' };
// Bundlers get another build than Node does, so one of the two rendering projects runs on it.
const esm = {
  '^bem-strata$': '<rootDir>/dist/esm/core/index.js',
  '^bem-strata/(di|inject)$': '<rootDir>/dist/esm/$1/index.js',
};

module.exports = {
  testTimeout: 60_000,
  // Jest keeps one core free by default, which halves the speed of a two-core CI machine.
  maxWorkers: '100%',
  // A worker with nothing left open can take over the default 500 ms to exit, which Jest reports as a leak.
  workerGracefulExitTimeout: 10_000,
  testSequencer: '<rootDir>/test/support/slow-first.js',
  projects: [
    { ...rendering, displayName: 'react-19' },
    { ...rendering, displayName: 'react-18', moduleNameMapper: { ...react18, ...esm } },
    // bem-react-core 1.1, the oracle, runs on React 18 only.
    { ...common, displayName: 'oracle', testMatch: ['**/*.oracle.jsx'], moduleNameMapper: react18 },
    {
      ...common,
      displayName: 'node',
      testEnvironment: '<rootDir>/test/support/plain-globals.js',
      testMatch: ['**/*.test.js'],
    },
  ],
};

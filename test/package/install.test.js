const { getTarball } = require('../support/packed');
const { testInstalled } = require('./installed-package');

describe('installed into an empty project from a tarball', () => testInstalled(getTarball));

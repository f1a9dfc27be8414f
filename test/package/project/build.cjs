const bem = require('bem-strata/webpack');
const build = require('./run-webpack.cjs');

build('./app.cjs', bem({ platform: 'desktop' }));

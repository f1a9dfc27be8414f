import bem from 'bem-strata/webpack';
import build from './run-webpack.cjs';

build('./app.mjs', bem({ platform: 'desktop' }));

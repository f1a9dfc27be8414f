import { reactRouter } from '@react-router/dev/vite';
import bem from 'bem-strata/vite';

export default {
  plugins: [bem(), reactRouter()],
};

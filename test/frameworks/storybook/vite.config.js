import bem from 'bem-strata/vite';

export default { plugins: [bem({ platform: 'desktop' })] };

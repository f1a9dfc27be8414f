import type { Watch } from './config/config-types';

export const emptyWatch = (): Watch => ({ files: [], missing: [], directories: [] });

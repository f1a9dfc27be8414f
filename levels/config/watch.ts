import type { Watch } from './types';

export const emptyWatch = (): Watch => ({ files: [], missing: [], directories: [] });

import { join } from 'node:path';
import { PACKAGE_NAME } from '../levels';

export const cacheFolder = (root: string): string => join(root, 'node_modules', '.cache', PACKAGE_NAME);

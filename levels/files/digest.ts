import { createHash } from 'node:crypto';

/** A short stand-in for some content, fit for a file's name. */
export const digest = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 16);

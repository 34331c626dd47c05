import type { Release } from './release.js';

/** Whether the other reading of an open point is in force. `reading` is a heading of docs/interpretations.md. */
export const readsOtherwise = (release: Release, reading: string): boolean =>
  release.readsOtherwise?.(reading) ?? false;

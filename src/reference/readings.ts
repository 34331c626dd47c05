import type { Release } from './release.js';

/**
 * Whether the other reading of an open point is in force. `reading` is a heading of docs/interpretations.md.
 * Ask last in a condition: each question costs a further run of the model.
 */
export const readsOtherwise = (release: Release, reading: string, version?: string): boolean =>
  release.readsOtherwise?.(reading, version) ?? false;

/** Whether a correction made after the release's pinned text is in force. `version` is the earliest document read that has it. */
export const followsLaterVersion = (release: Release, version: string): boolean =>
  readsOtherwise(release, 'corrected-later', version);

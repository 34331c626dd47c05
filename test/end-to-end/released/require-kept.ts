import assert from 'node:assert/strict';
import { packageRoot } from '../../../src/corpus/paths.js';
import type { Released } from './build.js';

/** Throws if this version lacks a name of the released one. Returns how many names the released one has. */
export const requireKept = (released: Released, namesAt: (root: string) => readonly string[]): number => {
  const [before, now] = [new Set(namesAt(released.root)), new Set(namesAt(packageRoot))];
  const lost = [...before].filter((name) => !now.has(name));
  assert(before.size > 0, 'found no name in the released version');
  assert(lost.length === 0, `${lost.length} are gone: ${lost.slice(0, 20).join(', ')}`);
  return before.size;
};

import { isDeepStrictEqual } from 'node:util';
import type { Release } from '../reference/release.js';
import type { Table } from '../reference/table.js';

const contentOf = ({ number, appliesTo, bits, rows }: Table): unknown => ({ number, appliesTo, bits, rows });

const switchesOn = ({ switches }: Release): string[] =>
  Object.keys(switches)
    .filter((name) => switches[name])
    .sort();

/** Whether the two give the same answers, because they have the same switches and the same cells. */
export const hasSameRules = (left: Release, right: Release): boolean =>
  isDeepStrictEqual(switchesOn(left), switchesOn(right)) &&
  [...new Set([...left.kinds(), ...right.kinds()])].every((kind) => {
    const [ours, theirs] = [left.tables(kind), right.tables(kind)];
    return ours === theirs || isDeepStrictEqual(ours.map(contentOf), theirs.map(contentOf));
  });

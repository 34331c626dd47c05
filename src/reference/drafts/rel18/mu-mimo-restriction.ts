import { type Answer, isRejected, reject } from '../../answer.js';
import { rowWith } from '../../cells.js';
import { alsoCiting } from '../../compose.js';
import { pdschAntennaPorts } from '../../nr/antenna-ports.js';
import { cdmGroupOf } from '../../nr/cdm-group.js';
import type { Release } from '../../release.js';
import { cite, findTable } from '../../table.js';
import { contribution } from './contribution.js';

export interface MuMimoRestrictionInput {
  readonly dmrsType: number;
  readonly maxLength: number;
  readonly value: number;
}

export interface MuMimoRestriction {
  readonly exclusiveCdmGroups: readonly number[];
}

/** A restricted one-codeword row keeps other UEs out of the CDM groups of its own ports, and out of no others. */
export const muMimoRestriction = (release: Release, input: MuMimoRestrictionInput): Answer<MuMimoRestriction> => {
  const table = findTable(release, 'draft-mu-mimo-restriction', input);
  if (!table) return reject('no-table', contribution('2.1'));
  const row = pdschAntennaPorts(release, { ...input, codewords: 1, dmrsTypeEnh: true, twoTciStates: false });
  if (isRejected(row)) return row;

  const restricted = rowWith(table, 'value', input.value);
  const groups = row.output.ports.map((port) => cdmGroupOf(input.dmrsType, port));
  const output = { exclusiveCdmGroups: restricted ? [0, 1, 2].filter((group) => groups.includes(group)) : [] };
  return alsoCiting({ output, source: cite(table, `value ${input.value}`) }, [row]);
};

import { type Answer, isRejected, reject } from '../../answer.js';
import { portsOfStrongerCodeword, type PtrsAssociation } from '../../nr/ptrs/codewords.js';
import { puschPtrsAssociation, singleTrp } from '../../nr/ptrs/pusch-association.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { findTable } from '../../table.js';
import { contribution } from './contribution.js';

export interface DraftAssociationInput {
  readonly alternative: number;
  readonly ports: readonly number[];
  readonly ptrsPortOfLayer: readonly number[];
  readonly value: number;
  readonly mcs?: readonly number[];
}

export interface DraftAssociation extends PtrsAssociation {
  readonly fieldBits: number;
  readonly borrowedBits: number;
}

// What sets each alternative apart, beyond its table.
const withinOneCodeword = 2;
const borrowingBits = 3;
const withoutSelectionRule = 4;

/** Section 3.2: two PT-RS ports on a PUSCH of five to eight layers. */
export const draftPtrsAssociation = (release: Release, input: DraftAssociationInput): Answer<DraftAssociation> => {
  const { alternative } = input;
  const table = findTable(release, 'draft-ptrs-association', input);
  if (!table) return reject('no-table', contribution('3.2'));

  const ports = alternative === withinOneCodeword ? portsOfStrongerCodeword(input.ports, input.mcs) : input.ports;
  const ptrsPortOfLayer = input.ptrsPortOfLayer.filter((_, layer) => ports.includes(input.ports[layer] as number));
  // The tables have the published form, so the published rule reads them, given no other table to choose.
  const answer = puschPtrsAssociation(
    { ...release, tables: () => [{ ...table, appliesTo: {} }] },
    { ...singleTrp, ports, ptrsPortOfLayer, value: input.value, maxPtrsPorts: 2, maxRank: 8 },
  );
  if (isRejected(answer)) return answer;

  // Of five layers or more, at least three share a PT-RS port.
  if (alternative === withoutSelectionRule && readsOtherwise(release, 'draft-first-two-ports'))
    return reject('no-selection-rule', answer.source);
  if (answer.output.ptrsPorts.length === 1 && readsOtherwise(release, 'draft-one-ptrs-port'))
    return reject('ptrs-port-without-layer', answer.source);

  const borrowedBits = alternative === borrowingBits ? 2 : 0;
  const fieldBits = Math.ceil(Math.log2(table.rows.length ** 2)) - borrowedBits;
  return { ...answer, output: { ...answer.output, fieldBits, borrowedBits } };
};

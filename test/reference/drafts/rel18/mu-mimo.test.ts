import { describe, expect, test } from '@jest/globals';
import { loadVectors } from '../../../../src/corpus/corpus.js';
import { answer } from '../../../../src/corpus/look-up.js';

const proposed = 'draft-rel18-proposed';

describe('restricted rows', () => {
  const restricted = (release: string, dmrsType: number, maxLength: number) =>
    Object.fromEntries(
      loadVectors(release, 'draft-mu-mimo-restriction')
        .filter(({ input }) => input.dmrsType === dmrsType && input.maxLength === maxLength)
        .map((vector) => [vector.input.value, 'output' in vector ? String(vector.output.exclusiveCdmGroups) : ''])
        .filter(([, groups]) => groups),
    );

  test.each([
    ['draft-rel18', 1, 1, { 9: '0,1', 10: '0,1', 11: '0,1' }],
    [proposed, 1, 1, { 9: '0,1', 10: '0,1', 11: '0,1' }],
    [proposed, 1, 2, { 2: '0', 9: '0,1', 10: '0,1', 11: '0,1', 30: '0,1', 33: '0' }],
    [proposed, 2, 1, { 2: '0', 10: '0,1', 23: '0,1', 26: '0', 34: '0,1' }],
    [proposed, 2, 2, { 2: '0', 10: '0,1', 23: '0,1', 60: '0', 68: '0,1' }],
  ])('%s, eType%i, maxLength %i', (release, dmrsType, maxLength, groups) => {
    expect(restricted(release, dmrsType, maxLength)).toEqual(groups);
  });

  test('a list that is for further study gives no answer', () => {
    const input = { dmrsType: 1, maxLength: 2, value: 9 };
    expect(answer('draft-rel18', 'draft-mu-mimo-restriction', input)).toMatchObject({ rule: 'no-table' });
  });
});

describe('Proposal 8', () => {
  const pair = (port: number, legacyPort: number, legacyUe: string, more = {}) =>
    answer(proposed, 'draft-port-coexistence', { dmrsType: 1, port, legacyPort, legacyUe, ...more });
  const shared = (fdOccLength: number) => ({ output: { sameCdmGroup: true, fdOccLength } });

  test.each(['rel15', 'rel18'])('a legacy port may share a CDM group with a %s UE', (ue) => {
    expect(pair(1, 0, ue)).toMatchObject(shared(2));
    expect(pair(0, 0, ue)).toMatchObject({ rule: 'overlapping-ports' });
  });

  test('a new port may not share one with a Rel-15 UE, even where the cover codes are orthogonal', () => {
    expect(pair(8, 0, 'rel15')).toMatchObject({ rule: 'new-port-beside-rel15-ue' });
    expect(pair(9, 0, 'rel15')).toMatchObject({ rule: 'new-port-beside-rel15-ue' });
    expect(pair(10, 0, 'rel15')).toMatchObject({ output: { sameCdmGroup: false, fdOccLength: 2 } });
  });

  test('the new ports of eType2 begin at 12', () => {
    expect(pair(11, 4, 'rel15', { dmrsType: 2 })).toMatchObject(shared(2));
    expect(pair(12, 0, 'rel15', { dmrsType: 2 })).toMatchObject({ rule: 'new-port-beside-rel15-ue' });
    expect(pair(16, 0, 'rel15')).toMatchObject({ rule: 'no-such-port' });
  });

  test('a capable Rel-18 UE that is told of the new port uses FD-OCC length 4', () => {
    expect(pair(8, 0, 'rel18-capable', { signalled: true })).toMatchObject(shared(4));
    expect(pair(8, 0, 'rel18-capable')).toMatchObject({ rule: 'new-port-not-signalled' });
    expect(pair(8, 0, 'rel18', { signalled: true })).toMatchObject({ rule: 'signalled-without-capability' });
  });

  test('PUSCH has no restriction', () => {
    expect(pair(8, 0, 'rel15', { channel: 'pusch' })).toHaveProperty('output', { sameCdmGroup: true });
  });
});

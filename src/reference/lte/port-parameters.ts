import { type Answer, reject } from '../answer.js';
import { listCell } from '../cells.js';
import type { Release } from '../release.js';
import { cite, requireTable } from '../table.js';
import { ifListed, rowWith } from './rows.js';

export interface LtePortParametersInput {
  readonly port: number;
  readonly extendedCp: boolean;
  readonly shortTti: boolean;
}

export interface LtePortParameters {
  readonly cdmGroup: number;
  readonly occ: readonly number[];
}

/** The clause gives two sets S of ports that share resource elements, and no numbers. The set of port 7 is 0 here. */
export const lteCdmGroupOf = (port: number): number => ([7, 8, 11, 13].includes(port) ? 0 : 1);

/** TS 36.211 6.10.3.2. */
export const lteDmrsPortParameters = (
  release: Release,
  { port, extendedCp, shortTti }: LtePortParametersInput,
): Answer<LtePortParameters> => {
  const table = requireTable(release, 'lte-dmrs-port-parameters', { occLength: extendedCp || shortTti ? 2 : 4 });
  if (extendedCp && port > 8) return reject('port-needs-normal-cp', cite(table));
  return ifListed(table, rowWith(table, 'port', port), (row) => ({
    output: { cdmGroup: lteCdmGroupOf(port), occ: listCell(table, row, 'occ') },
    source: cite(table, `port ${port}`),
  }));
};

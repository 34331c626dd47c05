// Where the contribution settles the status of a row. The row numbers are read from its sentences, not listed here.

export interface Decision {
  readonly codewords: number;
  /** Captures row numbers from the table's section. */
  readonly rows: RegExp;
  readonly status: 'agreed' | 'proposed' | 'dropped';
  readonly basis: string;
}

export interface EnhancedTable {
  readonly number: string;
  readonly section: string;
  /** Meeting agreements that the section quotes after the table. */
  readonly agreed: readonly Decision[];
  readonly proposed: readonly Decision[];
  /** The one-codeword rows with a MU-MIMO restriction. */
  readonly restriction: { readonly status: 'agreed' | 'proposed'; readonly rows: RegExp };
}

const list = String.raw`(\d+(?:(?:-|, | and )\d+)*)`;
const naming = (pattern: string): RegExp => new RegExp(pattern.replaceAll('ROWS', list));

const agreement = (codewords: number, status: Decision['status'], pattern: string): Decision => ({
  codewords,
  rows: naming(pattern),
  status,
  basis: 'later agreement',
});

const proposal = (number: number, codewords: number, status: Decision['status'] = 'proposed'): Decision => ({
  codewords,
  rows: naming(`Proposal ${number}: .*, ${status === 'dropped' ? 'do not support additional' : 'support'} rows ROWS`),
  status,
  basis: `Proposal ${number}`,
});

/** Rows that the argument for a proposal turns down, and that the proposal then leaves out. */
const arguedAgainst = (number: number, codewords: number, opening: string): Decision => ({
  codewords,
  rows: naming(`${opening}.* not needed`),
  status: 'dropped',
  basis: `argument for Proposal ${number}`,
});

const proposedRestriction = { status: 'proposed', rows: naming('\n· For rows ROWS, introduce MU-MIMO') } as const;

export const enhancedTables: readonly EnhancedTable[] = [
  {
    number: '7.3.1.2.2-1-X',
    section: '2.1.1',
    agreed: [
      agreement(1, 'agreed', String.raw`1\) Rows ROWS`),
      agreement(1, 'agreed', String.raw`2\) Row ROWS`),
      agreement(1, 'dropped', 'Do not support row ROWS'),
      agreement(2, 'agreed', 'Support at least row ROWS for 2 CWs'),
    ],
    proposed: [proposal(1, 2, 'dropped')],
    restriction: { status: 'agreed', rows: naming('Row ROWS\n· For the above rows, introduce MU-MIMO') },
  },
  {
    number: '7.3.1.2.2-2-X',
    section: '2.1.2',
    agreed: [],
    proposed: [
      proposal(2, 1),
      arguedAgainst(2, 1, 'Rows ROWS are(?= not needed unless)'),
      proposal(3, 2),
      arguedAgainst(3, 2, 'Rows ROWS are to restrict .* within one CDM group'),
      arguedAgainst(3, 2, 'Rows ROWS are to restrict .* within one OFDM'),
      arguedAgainst(3, 2, 'Rows ROWS are to restrict .* different CDM groups'),
    ],
    restriction: proposedRestriction,
  },
  {
    number: '7.3.1.2.2-3-X',
    section: '2.1.3',
    agreed: [],
    proposed: [
      proposal(4, 1),
      arguedAgainst(4, 1, 'rows ROWS is unclear'),
      proposal(5, 2),
      arguedAgainst(5, 2, 'row ROWS is to restrict .* and rows ROWS are to restrict'),
    ],
    restriction: proposedRestriction,
  },
  {
    number: '7.3.1.2.2-4-X',
    section: '2.1.4',
    agreed: [],
    proposed: [
      proposal(6, 1),
      arguedAgainst(6, 1, 'rows ROWS is unclear'),
      proposal(7, 2),
      arguedAgainst(7, 2, 'Rows ROWS are(?= not needed due)'),
      arguedAgainst(7, 2, 'Rows ROWS are to restrict .* within one OFDM'),
    ],
    restriction: proposedRestriction,
  },
];

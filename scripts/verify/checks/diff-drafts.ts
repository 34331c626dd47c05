// `diff` skips the vectors that an edit cannot reach. Each draft here is also answered with nothing skipped.
import { deepStrictEqual, notDeepStrictEqual, ok } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { openCorpus } from '../../../src/corpus/corpus.js';
import { generateVectors } from '../../../src/corpus/generate.js';
import { vectorAcrossReleases } from '../../../src/corpus/vector.js';
import { memoized } from '../../../src/memoized.js';
import type { Release } from '../../../src/reference/release.js';
import { liveVectors } from '../../../src/diff/live-vectors.js';
import { findSuite } from '../../../src/suites/registry.js';
import type { SharedCheck } from '../main.js';

type Edit = readonly [kind: string, table: string, row: Record<string, string>, cells: Record<string, string>];

const shelf = memoized(openCorpus);

const draftOf = (parent: string, edits: readonly Edit[]): Release => {
  const { release } = shelf(parent);
  const tables = memoized((kind: string) =>
    release.tables(kind).map((table) => {
      const [, , key, cells] = edits.find((edit) => edit[0] === kind && edit[1] === table.number) ?? [];
      if (!key) return table;
      const rows = table.rows.map((row) =>
        isDeepStrictEqual({ ...row, ...key }, { ...row }) ? { ...row, ...cells } : row,
      );
      notDeepStrictEqual(rows, table.rows);
      return { ...table, rows };
    }),
  );
  return { ...release, tables };
};

const positions = (table: string, ld: number, cells: Record<string, string>): Edit => [
  'dmrs-positions',
  table,
  { ld: String(ld) },
  cells,
];

const drafts: [string, string, Edit[]][] = [
  [
    'PDSCH positions',
    'rel18',
    [positions('7.4.1.1.2-3', 10, { 'A-pos1': 'l0 8' }), positions('7.4.1.1.2-4', 7, { 'B-pos0': 'l0 3' })],
  ],
  [
    'PUSCH positions',
    'rel18',
    [positions('6.4.1.1.3-3', 4, { 'B-pos2': 'l0 2' }), positions('6.4.1.1.3-6', 7, { 'A2-pos1-hop2': '0 5' })],
  ],
  ['a position made void', 'rel16', [positions('7.4.1.1.2-3', 7, { 'B-pos1': '-' })]],
  ['a position moved off LTE CRS', 'rel15', [positions('7.4.1.1.2-3', 14, { 'A-pos1': 'l0 10' })]],
  ['PT-RS density', 'rel15', [['ptrs-time-density', '5.1.6.3-1', { thresholdsReached: '1' }, { density: '2' }]]],
  ['the MCS limit that the uplink borrows', 'rel15', [['ptrs-mcs-limits', '5.1.6.3', { mcsTable: '3' }, { V: '20' }]]],
  ['port parameters', 'rel15', [['dmrs-port-parameters', '6.4.1.1.3-1', { port: '2' }, { delta: '0' }]]],
  ['allocations', 'rel15', [['allocations', '5.1.2.1-1', { mappingType: 'A' }, { L: '4-12' }]]],
  ['precoding', 'rel15', [['pusch-precoding', '7.3.1.1.2-2', { value: '0' }, { entry: '1 layer: TPMI=1' }]]],
];

const checkDraft = (what: string, parent: string, edits: readonly Edit[]): void => {
  const [draft, corpus] = [draftOf(parent, edits), shelf(parent)];
  const live = liveVectors(draft, shelf);
  const kinds = edits.map(([kind]) => kind);
  const readers = corpus.manifest.suites.filter(({ tableKinds }) => tableKinds?.some((kind) => kinds.includes(kind)));
  let changed = 0;
  for (const { name, coverage, sha256 } of readers) {
    const [suite, published] = [findSuite(name), corpus.vectors(name)];
    const expected =
      coverage.startsWith('sampled') && !kinds.includes(name)
        ? published.map(({ input }) => vectorAcrossReleases(draft, suite, input))
        : generateVectors(draft, suite);
    const actual = live.digest(name) === sha256 ? published : live.vectors(name);

    const wrong = expected.filter((vector, at) => !isDeepStrictEqual(vector, actual[at])).map(({ id }) => id);
    deepStrictEqual({ what, name, count: actual.length, wrong }, { what, name, count: expected.length, wrong: [] });
    if (expected.some((vector, at) => !isDeepStrictEqual(vector, published[at]))) changed++;
  }
  ok(changed > 0, `${what}: the edit changes no vector`);
};

export const check: SharedCheck = () => {
  for (const draft of drafts) checkDraft(...draft);
  return `${drafts.length} drafts have the vectors that the model gives with nothing skipped`;
};

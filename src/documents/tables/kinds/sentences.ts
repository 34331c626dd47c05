// The two kinds of table that TS 38.214 states in running text.
import { isReservedRow, rowFor } from '../../../reference/nr/antenna-port-table.js';
import type { TableSet } from '../../../reference/table.js';
import { channelOf } from '../cells.js';
import type { TextKind } from '../kind.js';

const specification = 'TS 38.214';

const all = (pattern: RegExp, text: string): string[][] => [...text.matchAll(pattern)].map((match) => match.slice(1));

const retransmission = {
  '5.1.6.3': /receiving PDSCH for retransmission, [^.]*greater than V, where (.*?) respectively, the MCS for the PT-RS/,
  '6.2.3.1': /transmit PUSCH for retransmission, [^.]*> V, where (.*?) respectively, the MCS for PT-RS/,
};

const mcsLimits: TextKind = {
  kind: 'ptrs-mcs-limits',
  specification,
  clauses: Object.keys(retransmission),
  readText: (text, number) => {
    const channel = channelOf(number);
    const [, sentence] = retransmission[number as keyof typeof retransmission].exec(text) ?? [];
    if (!sentence) throw new Error('no sentence gives V, the highest MCS before those for retransmission');
    const limits = all(/V ?= ?(\d+) for ([^V]*)/g, sentence).flatMap(([V = '', tables = '']) =>
      all(/table (?:5\.1\.3\.1-)?(\d)/gi, tables).map(([mcsTable = '']) => ({ mcsTable, V })),
    );
    const minima = new Map(
      all(/scheduled MCS from Table 5\.1\.3\.1-(\d) is smaller than (\d+)/g, text).map(([table, mcs]) => [table, mcs]),
    );
    const rows = limits
      .sort((left, right) => left.mcsTable.localeCompare(right.mcsTable))
      .map((row) => (channel === 'pdsch' ? { ...row, defaultMinimum: minima.get(row.mcsTable) ?? '-' } : row));
    return { appliesTo: { channel }, rows };
  },
};

/** One list may serve two tables. Each table takes only the values that it defines. */
const isDefined = (release: TableSet, number: string, value: number): boolean => {
  const table = release.tables('pdsch-antenna-ports').find((each) => each.number === number);
  if (!table) throw new Error(`${release.name} has no Table ${number}`);
  const row = rowFor(table, value, 1);
  return row !== undefined && !isReservedRow(table, row);
};

const singleUserRows: TextKind = {
  kind: 'single-user-rows',
  specification,
  clauses: ['5.1.6.2'],
  readText: (text, _, release) => ({
    rows: all(/assigned with the antenna port mapping with indices of (\{.*?) of (?:sub)?clause/gi, text)
      .flatMap(([lists = '']) => all(/\{([^}]*)\}([^{]*)/g, lists))
      .flatMap(([list = '', tables = '']) =>
        all(/(7\.3\.1\.2\.2-\d+A?)/g, tables).map(([table = '']) => ({
          table,
          values: all(/(\d+)/g, list)
            .flat()
            .filter((value) => isDefined(release, table, Number(value)))
            .join(' '),
        })),
      ),
  }),
};

export const sentences: readonly TextKind[] = [mcsLimits, singleUserRows];

// The slot and the ports, as pictures.
import { range } from '../../reference/cells.js';
import { symbolsPerSlot } from '../../reference/nr/channel.js';
import { fieldWithRole, type Role } from '../../suites/field.js';
import { hasRole, type Loose, roleItems } from '../../suites/roles.js';
import type { Suite } from '../../suites/suite.js';
import { distinct, emptyCell, type GridCell, type Picture } from './picture.js';

/** A rejection has no output, and its slot shows the allocation alone. */
type Outputs = readonly (Loose | undefined)[];

const maxColumns = 28;
const leastPorts = 12;

const drawable = (column: number): boolean => column >= 0 && column < maxColumns;
const columnsFor = (used: readonly number[], least: number): number[] =>
  range(0, Math.max(least - 1, distinct(used.filter(drawable)).at(-1) ?? 0));

/** Whether every output has the field with this role: one that was not compared is drawn on neither side. */
const inEvery = (suite: Suite, role: Role, outputs: Outputs): boolean =>
  outputs.every((output) => {
    const name = fieldWithRole(suite.output, role);
    return name !== undefined && (!output || output[name] !== undefined);
  });

const oneRowEach = (heading: string, columns: readonly number[], rows: readonly GridCell[][]): Picture['sides'] =>
  rows.map((row) => {
    const cells = row.map((cell, at) => ({ ...cell, differs: rows.some((other) => other[at]?.text !== cell.text) }));
    return [{ heading, columns, rows: [{ label: '', cells }] }];
  });

/** The symbols of each output. A mapper is told its DM-RS symbols, and its PT-RS symbols are those of its elements. */
export const symbolPicture = (suite: Suite, input: Loose, outputs: Outputs): Picture | undefined => {
  const has = (role: Role): boolean =>
    fieldWithRole(suite.output, role) ? inEvery(suite, role, outputs) : !!fieldWithRole(suite.input, role);
  const isMapper = hasRole(suite, 'ptrs-symbol') && !!fieldWithRole(suite.input, 'dmrs-symbols');
  const ptrsRole = isMapper ? 'ptrs-symbol' : 'ptrs-symbols';
  if (!isMapper && !inEvery(suite, 'dmrs-symbols', outputs) && !inEvery(suite, 'ptrs-symbols', outputs))
    return undefined;
  const sides = outputs.map((output) => {
    const items = (role: Role): number[] => (has(role) ? roleItems(suite, role, input, output) : []);
    const [[start = 0], [length = 0]] = [items('start-symbol'), items('length')];
    return { start, length, dmrs: items('dmrs-symbols'), ptrs: items(ptrsRole) };
  });
  const used = sides.flatMap(({ dmrs, ptrs }) => [...dmrs, ...ptrs]);
  const ends = sides.map(({ start, length }) => start + length - 1);
  const columns = columnsFor([...used, ...ends], symbolsPerSlot(input.extendedCyclicPrefix === true));
  const rows = sides.map(({ start, length, dmrs, ptrs }) =>
    columns.map((symbol): GridCell => {
      if (dmrs.includes(symbol)) {
        return ptrs.includes(symbol) ? { kind: 'clash', text: '!' } : { kind: 'dmrs', text: 'D' };
      }
      if (ptrs.includes(symbol)) return { kind: 'ptrs', text: 'P' };
      return symbol >= start && symbol < start + length ? { kind: 'allocated', text: '-' } : emptyCell;
    }),
  );
  const legend = [
    has('dmrs-symbols') && 'D DM-RS',
    has(ptrsRole) && 'P PT-RS',
    rows.flat().some(({ kind }) => kind === 'clash') && '! both',
    has('length') && '- allocated',
  ];
  return {
    legend: legend.filter(Boolean).join(', '),
    sides: oneRowEach('symbol', columns, rows),
    cropped: !used.every(drawable),
  };
};

/** The ports that each output uses. Their order is in the text above it. */
export const portPicture = (suite: Suite, outputs: Outputs): Picture | undefined => {
  if (!inEvery(suite, 'ports', outputs)) return undefined;
  const sides = outputs.map((output) => roleItems(suite, 'ports', {}, output));
  const columns = columnsFor(sides.flat(), leastPorts);
  const rows = sides.map((ports) =>
    columns.map((port): GridCell => (ports.includes(port) ? { kind: 'dmrs', text: String(port) } : emptyCell)),
  );
  return { legend: '', sides: oneRowEach('port', columns, rows), cropped: !sides.flat().every(drawable) };
};

import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { readBoundedFile } from '../../../input/text-file.js';
import type { Vector } from '../../../corpus/vector.js';
import { isBlank } from '../../../input/field-value.js';
import { isZip } from '../../../input/workbook.js';
import { UsageError } from '../../../errors.js';
import type { Values } from '../../../reference/answer.js';
import type { Loose } from '../../../suites/roles.js';
import type { Suite } from '../../../suites/suite.js';
import { clip, counted } from '../../../text.js';
import { differingOutputs } from '../../comparison/compare.js';
import { isAbsent } from '../../comparison/output-forms.js';
import { maskedLists } from '../../../input/bit-mask.js';
import type { Reply } from '../../grading/result.js';
import { metaText } from '../row-reply.js';
import { problemAt, type Row } from '../row.js';
import { elementLists, holdsOnlyPilots, measureCells } from './elements.js';
import { firstDifference, type GridDifference } from './first-difference.js';
import { elementFields, type GridLayout, gridLayout, withSpareLayers } from './layout.js';
import { isNpy, npyGrids } from './npy.js';
import { likelyTypes, rawGrids, statedType } from './raw.js';
import type { Grid } from './samples.js';

/** Eight layers of complex128, as wide as CRB numbers go, take 54 MB. */
const largestGrid = 64 << 20;

export interface GridAnswer {
  readonly reply: Reply;
  /** The outputs that can be compared: those of the grid, and those that the row gives beside it. */
  readonly fields: readonly string[];
  readonly grid?: GridDifference;
  readonly notice?: string;
}

export interface GridRow {
  readonly row: Row;
  readonly suite: Suite;
  readonly vector: Vector;
  /** What the row answers besides its grid. */
  readonly given: Reply | null;
  readonly compared: readonly string[];
  /** Those of `compared` that the hello and the known failures leave. */
  readonly computed: () => readonly string[];
  /** The path of the answer file. */
  readonly file: string;
}

/** One sample type to read a file as. */
interface Format {
  /** Each shape and order that the file may have. It throws if there is none. */
  readonly open: (layout: GridLayout) => Grid[];
  readonly notice?: string;
}

/** The likeliest first. */
const formatsOf = (path: string, gridType: string | undefined): Format[] => {
  const bytes = readBoundedFile(path, largestGrid);
  if (isNpy(bytes) || /\.npy$/i.test(path)) return [{ open: (layout) => npyGrids(bytes, layout) }];
  if (isZip(bytes) || bytes.toString('latin1', 0, 7) === 'MATLAB ') {
    throw new UsageError(`${path} is a .npz or .mat archive; save the array alone, as .npy or raw`);
  }
  const stated = statedType(path, gridType);
  return (stated ? [stated] : likelyTypes(bytes)).map((type) => ({
    open: (layout) => rawGrids(bytes, type, layout),
    notice: stated
      ? undefined
      : `Raw grids were read as complex ${type}, judging by their content. Set gridType to state the type.`,
  }));
};

/** The outputs that the row gives beside its grid. An empty list is one; null, a blank cell and `[]` for a number are not. */
const givenOutputs = ({ row, suite, given }: GridRow): Loose => {
  const output = given && 'output' in given ? given.output : {};
  const written = Object.entries(row.values(suite, 'output') ?? {});
  const isGiven = ([name, raw]: [string, unknown]): boolean =>
    name in output && !isBlank(raw) && (suite.output[name]?.shape.type === 'array' || !isAbsent(raw));
  return Object.fromEntries(written.filter(isGiven).map(([name]) => [name, output[name]]));
};

const pathOf = (file: string, name: string): string => {
  const relative = name.replaceAll('\\', '/');
  return isAbsolute(relative) ? relative : join(dirname(file), relative);
};

export const absentPilotsNotice =
  'A grid cannot show that pilots are absent, since data may be there. Rows whose right answer may have none are ' +
  'counted as unsupported; answer them with empty lists.';

interface Attempt extends GridAnswer {
  readonly passes: boolean;
  readonly wrongCells: number;
}

const signals = ['dmrs', 'ptrs'] as const;

/** Grades one reading of the file against one accepted answer. */
const attempt = (
  { suite, vector, computed }: GridRow,
  { name, others, fields }: { name: string; others: Loose; fields: readonly string[] },
  { expected, layout, grid }: { expected: Values; layout: GridLayout; grid: Grid },
): Attempt => {
  const measured = measureCells(grid, withSpareLayers(layout, grid.layers));
  const wrongCells = measured.filter(({ problem }) => problem).length;
  const judged = fields.filter((field) => computed().includes(field));
  const withoutValues = signals.filter((kind) => {
    const { real = '', imaginary = '' } = elementFields(suite, kind);
    return real !== '' && !judged.includes(real) && !judged.includes(imaginary);
  });
  const needsValues = wrongCells > 0 && withoutValues.length > 0 && !holdsOnlyPilots(grid, measured);
  const lists = elementLists(suite, layout, measured, needsValues ? withoutValues : []);
  const differing = (output: Loose): string[] => differingOutputs(suite, vector.input, expected, output, judged);
  // A list that the row gives too must be right in both.
  const isGridWrong = differing(lists).some((field) => field in lists);
  const output = isGridWrong ? { ...others, ...lists } : { ...lists, ...others };
  return {
    reply: { output },
    fields,
    passes: !isGridWrong && differing(output).length === 0,
    wrongCells,
    ...(isGridWrong && { grid: firstDifference(clip(name, 200), measured) }),
    ...(grid.layers !== layout.layers && {
      notice: `A grid was read as ${counted(grid.layers, 'layer')}, for a transmission of ${layout.layers}.`,
    }),
  };
};

const gradeGrid = (gridRow: GridRow, name: string, others: Loose, fields: readonly string[]): GridAnswer => {
  const { row, suite, vector, file } = gridRow;
  const path = pathOf(file, name);
  const formats = formatsOf(path, metaText(row, 'gridType'));

  /** The reading of the file that passes, or else the one with the fewest wrong cells. */
  const bestAttempt = (expected: Values): Attempt | UsageError => {
    const layout = gridLayout(suite, vector.input, expected);
    let best: Attempt | UsageError | undefined;
    for (const { open, notice } of formats) {
      try {
        for (const grid of open(layout)) {
          const result = { notice, ...attempt(gridRow, { name, others, fields }, { expected, layout, grid }) };
          if (result.passes) return result;
          if (!best || ('wrongCells' in best && result.wrongCells < best.wrongCells)) best = result;
        }
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        // A file that does not fit its likelier type is probably cut short, and is refused unless it passes as another.
        best ??= new UsageError(`${path}: ${error.message}`);
      }
    }
    return best as Attempt | UsageError;
  };

  // Pilots cannot be told from data, so the grid is read once for each accepted answer. If none matches, the failure or
  // shape error is reported against the vector's main answer.
  let first: GridAnswer | UsageError | undefined =
    'output' in vector ? undefined : { reply: { output: others }, fields };
  const outputs = [vector, ...(vector.alternatives ?? [])].flatMap((each) => ('output' in each ? [each.output] : []));
  const visible = outputs.filter((output) => fields.some((field) => field in others || !isAbsent(output[field])));
  for (const output of visible) {
    const result = bestAttempt(output);
    if ('passes' in result && result.passes) return result;
    first ??= result;
  }
  if (first instanceof UsageError) throw first;
  return first && visible.length === outputs.length
    ? first
    : { reply: { unsupported: true }, notice: absentPilotsNotice, fields };
};

/**
 * The answer of a row that names a resource grid; undefined if it has no `grid`, or is no output. `grid` may also be a
 * column of the user's own, and then there is only a notice.
 */
export const gridAnswer = (gridRow: GridRow): Partial<GridAnswer> | undefined => {
  const { row, suite, given, compared, file } = gridRow;
  if (given && !('output' in given)) return undefined;
  const name = metaText(row, 'grid');
  if (name === undefined) return undefined;
  const ignored = (reason: string): Partial<GridAnswer> => ({ notice: `Ignored grid where ${reason}.` });
  const dmrs = elementFields(suite, 'dmrs');
  if (!dmrs.subcarrier || !dmrs.symbol) return ignored(`the suite is ${suite.name}, which has no resource elements`);
  const onGrid = [...Object.values(dmrs), ...Object.values(elementFields(suite, 'ptrs'))];
  const others = givenOutputs(gridRow);
  const due = onGrid.filter((field) => gridRow.computed().includes(field));
  const dueDmrs = due.filter((field) => Object.values(dmrs).includes(field));
  const hasLists = (dueDmrs.length > 0 ? dueDmrs : due).every((field) => field in others);
  if (hasLists && onGrid.some((field) => !isAbsent(others[field])))
    return ignored('the row gives the elements as lists');
  const isPath = typeof row.meta('grid') === 'string' && (/[./\\]/.test(name) || existsSync(pathOf(file, name)));
  if (!isPath) return ignored('it names no file');
  const answered = [...onGrid, ...Object.keys(others).map((key) => maskedLists[key] ?? key)];
  const fields = compared.filter((field) => answered.includes(field));
  if (fields.length === 0)
    throw problemAt(row, 'grid', `--fields leaves nothing to compare: a grid gives ${onGrid.join(', ')}`);
  try {
    return gradeGrid(gridRow, name, others, fields);
  } catch (error) {
    throw error instanceof UsageError ? problemAt(row, 'grid', error) : error;
  }
};

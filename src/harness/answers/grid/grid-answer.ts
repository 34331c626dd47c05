import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { readBoundedFile } from '../../../input/text-file.js';
import type { Vector } from '../../../corpus/vector.js';
import { isZip } from '../../../input/workbook.js';
import { UsageError } from '../../../errors.js';
import type { Values } from '../../../reference/answer.js';
import type { Loose } from '../../../suites/roles.js';
import type { Suite } from '../../../suites/suite.js';
import { clip } from '../../../text.js';
import { differingOutputs } from '../../comparison/compare.js';
import { isAbsent, maskedOutputs } from '../../comparison/output-forms.js';
import type { Reply } from '../../grading/result.js';
import { metaText, outputReply } from '../row-reply.js';
import { problemAt, type Row } from '../row.js';
import { elementLists, measureCells } from './elements.js';
import { firstDifference, type GridDifference } from './first-difference.js';
import { elementFields, type GridLayout, gridLayout } from './layout.js';
import { isNpy, npyGrid } from './npy.js';
import { likelyTypes, rawGrid, statedType } from './raw.js';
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
  readonly compared: readonly string[];
  /** The path of the answer file. */
  readonly file: string;
}

/** One way to read a file. */
interface Format {
  readonly open: (layout: GridLayout) => Grid;
  readonly notice?: string;
}

/** The likeliest first. */
const formatsOf = (path: string, gridType: string | undefined): Format[] => {
  const bytes = readBoundedFile(path, largestGrid);
  if (isNpy(bytes) || /\.npy$/i.test(path)) return [{ open: (layout) => npyGrid(bytes, layout) }];
  if (isZip(bytes) || bytes.toString('latin1', 0, 7) === 'MATLAB ') {
    throw new UsageError(`${path} is a .npz or .mat archive; save the array alone, as .npy or raw`);
  }
  const stated = statedType(path, gridType);
  return (stated ? [stated] : likelyTypes(bytes)).map((type) => ({
    open: (layout) => rawGrid(bytes, type, layout),
    notice: stated
      ? undefined
      : `Raw grids were read as complex ${type}, judging by their content. Set gridType to state the type.`,
  }));
};

/** The outputs that the row gives beside its grid. */
const givenOutputs = ({ row, suite, vector, compared }: GridRow): Loose => {
  const reply = outputReply(row, suite, vector, compared);
  return Object.fromEntries(
    Object.entries(reply && 'output' in reply ? reply.output : {}).filter(([, value]) => !isAbsent(value)),
  );
};

const pathOf = (file: string, name: string): string => {
  const relative = name.replaceAll('\\', '/');
  return isAbsolute(relative) ? relative : join(dirname(file), relative);
};

const notGraded: Omit<GridAnswer, 'fields'> = {
  reply: { unsupported: true },
  notice:
    'A grid cannot show that pilots are absent, since data may be there. Rows whose right answer may have none are ' +
    'counted as unsupported; answer them with empty lists.',
};

const gradeGrid = (gridRow: GridRow, name: string, others: Loose, fields: readonly string[]): GridAnswer => {
  const { row, suite, vector, file } = gridRow;
  const path = pathOf(file, name);
  const formats = formatsOf(path, metaText(row, 'gridType'));

  const attempt = (expected: Values, { open, notice }: Format): GridAnswer & { readonly passes: boolean } => {
    const layout = gridLayout(suite, vector.input, expected);
    const measured = measureCells(open(layout), layout);
    const lists = elementLists(suite, layout, measured);
    const output = { ...others, ...lists };
    const wrong = differingOutputs(suite, vector.input, expected, output, fields);
    const grid = wrong.some((field) => field in lists) ? firstDifference(clip(name, 200), measured) : undefined;
    return { reply: { output }, fields, grid, notice, passes: wrong.length === 0 };
  };

  // Pilots cannot be told from data, so the grid is read once for each accepted answer. If none matches, the failure or
  // shape error is reported against the vector's main answer.
  let first: GridAnswer | UsageError | undefined =
    'output' in vector ? undefined : { reply: { output: others }, fields };
  const outputs = [vector, ...(vector.alternatives ?? [])].flatMap((each) => ('output' in each ? [each.output] : []));
  const visible = outputs.filter((output) => fields.some((field) => field in others || !isAbsent(output[field])));
  for (const output of visible) {
    for (const format of formats) {
      try {
        const result = attempt(output, format);
        if (result.passes) return result;
        first ??= result;
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        first ??= new UsageError(`${path}: ${error.message}`);
      }
    }
  }
  if (first instanceof UsageError) throw first;
  return first && visible.length === outputs.length ? first : { ...notGraded, fields };
};

/**
 * The answer of a row that names a resource grid; undefined if it has no `grid`. That may also be a column of the
 * user's own, and then there is only a notice.
 */
export const gridAnswer = (gridRow: GridRow): Partial<GridAnswer> | undefined => {
  const { row, suite, compared, file } = gridRow;
  const name = metaText(row, 'grid');
  if (name === undefined) return undefined;
  const ignored = (reason: string): Partial<GridAnswer> => ({ notice: `Ignored grid where ${reason}.` });
  const dmrs = elementFields(suite, 'dmrs');
  if (!dmrs.subcarrier || !dmrs.symbol) return ignored(`the suite is ${suite.name}, which has no resource elements`);
  const onGrid = [...Object.values(dmrs), ...Object.values(elementFields(suite, 'ptrs'))];
  const others = givenOutputs(gridRow);
  if (onGrid.some((field) => field in others)) return ignored('the row gives the elements as lists');
  const isPath = typeof row.meta('grid') === 'string' && (/[./\\]/.test(name) || existsSync(pathOf(file, name)));
  if (!isPath) return ignored('it names no file');
  const answered = [...onGrid, ...Object.keys(others).map((key) => maskedOutputs[key] ?? key)];
  const fields = compared.filter((field) => answered.includes(field));
  if (fields.length === 0)
    throw problemAt(row, 'grid', `--fields leaves nothing to compare: a grid gives ${onGrid.join(', ')}`);
  try {
    return gradeGrid(gridRow, name, others, fields);
  } catch (error) {
    throw error instanceof UsageError ? problemAt(row, 'grid', error) : error;
  }
};

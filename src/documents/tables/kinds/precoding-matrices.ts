// TS 38.211 6.3.1.5. Reference signals depend on which antenna ports a layer uses, so the phases are not kept.
import type { Row } from '../../../reference/table.js';
import { bodyOf, fullRow, groupsOf } from '../cells.js';
import type { GridKind } from '../kind.js';
import { patternOf } from './matrix-pattern.js';
import { codebookTypesOf } from './precoding-information.js';

const specification = 'TS 38.211';
const numberWords = ['single', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight'];
const numberOf = (word = ''): number => numberWords.indexOf(word) + 1;

/** The first row of Table 6.3.1.5-47 is a rule of the model. */
const selectionRule = /first by increasing values of the number of transmitted layers, and then by increasing values/;

interface Run {
  readonly first: number;
  readonly last: number;
  readonly matrix: string;
}

/** A row has a matrix for each TPMI, or one formula for them all. */
const runsOf = ([indices = '', ...cells]: readonly string[], read: (cell: string) => string): Run[] => {
  const [first = '', last = first] = groupsOf(/^(\d+)(?:-+(\d+))?$/, indices.replaceAll(' ', ''));
  const matrices = cells.filter((cell) => /[01\uFFFC]/.test(cell));
  const isFormula = matrices.length === 1 && matrices.some((cell) => cell.includes('W'));
  if (!isFormula && matrices.length !== Number(last) - Number(first) + 1) {
    throw new Error(`expected a matrix for each TPMI of ${indices}, got ${matrices.length}`);
  }
  return matrices.map((cell, at) => ({
    first: Number(first) + at,
    last: isFormula ? Number(last) : Number(first) + at,
    matrix: read(cell),
  }));
};

const joined = (runs: readonly Run[]): Run[] =>
  runs.reduce<Run[]>((kept, run) => {
    const before = kept.at(-1);
    const continues = before?.matrix === run.matrix && before.last + 1 === run.first;
    return continues ? kept.with(-1, { ...before, last: run.last }) : [...kept, run];
  }, []);

const rowOf = ({ first, last, matrix }: Run): Row => ({
  tpmi: first === last ? `${first}` : `${first}-${last}`,
  matrix,
});

const matrices: GridKind = {
  kind: 'pusch-precoding-matrices',
  specification,
  numbers: /^6\.3\.1\.5-(?!(8|2[5-8]|3[78])$)\d+$/,
  caption: /^(Intermediate p|P)recoding matrix/,
  read: ({ caption, texts }, known) => {
    const stated = numberOf(/(\w+) antenna ports/.exec(caption)?.[1]);
    const ports = stated || Number(known?.srsPorts);
    if (!ports) throw new Error('the caption does not give the number of antenna ports');
    const layers = numberOf(/(\w+)- ?layer transmission/.exec(caption)?.[1]) || undefined;
    const [, codebook, word] = /codebook(\d)(?: ?= ?(\w+))?/.exec(caption) ?? [];
    const [, waveform] = /ports with transform precoding (en|dis)abled/.exec(caption) ?? [];
    const size = { ports, layers, height: codebook === '2' || `${known?.codebookTypeUl}` === 'ng2' ? 4 : 2 };
    const isUnderstood = stated > 0 && (ports === 8 ? codebook : layers) !== undefined;
    const runs = texts
      .filter(([first = '', second = '']) => !first.startsWith('TPMI') && !selectionRule.test(second))
      .flatMap((cells) => runsOf(cells, (cell) => patternOf(cell, size)));
    return {
      rows: (ports === 8 ? joined(runs) : runs).map(rowOf),
      appliesTo: !isUnderstood
        ? undefined
        : {
            srsPorts: ports,
            ...(layers && { layers }),
            ...(codebook && { codebookTypeUl: word ? [word] : codebookTypesOf(codebook) }),
            ...(waveform && { transformPrecoding: waveform === 'en' }),
          },
    };
  },
};

/** Only f(i) is kept: layers of one antenna port group have the same antenna ports. */
const portMapping: GridKind = {
  kind: 'pusch-port-mapping',
  specification,
  numbers: /^6\.3\.1\.5-8$/,
  caption: /^The port mapping function/,
  read: (table) => {
    const columns = ['i', ...['1', '2', '3', '4'].map((codebook) => codebookTypesOf(codebook).join(' '))];
    const { rows } = bodyOf(table, /^\d$/, /codebook1codebook2codebook3codebook4/);
    return {
      rows: rows.map((cells) =>
        fullRow(
          columns,
          cells.filter((_, at) => at % 2 === 0),
        ),
      ),
    };
  },
};

export const precodingMatrixKinds = [matrices, portMapping];

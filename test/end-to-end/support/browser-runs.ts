// Runs whose reports the browser check opens.
import { openCorpus } from '../../../src/corpus/corpus.js';
import type { Vector } from '../../../src/corpus/vector.js';
import { createGrader } from '../../../src/harness/grading/grader.js';
import type { GradingOptions } from '../../../src/harness/grading/options.js';
import type { Reply, RunResult } from '../../../src/harness/grading/result.js';
import { isRejected } from '../../../src/reference/answer.js';
import { fieldWithRole } from '../../../src/suites/field.js';
import { findSuite } from '../../../src/suites/registry.js';

type Fault = (vector: Vector) => Reply | undefined;

export const markup = `</title></pre></script><img src=x onerror=console.log(1)><i>&amp;'`;

const runWith = (release: string, name: string, fault: Fault, text?: string, options?: GradingOptions): RunResult => {
  const corpus = openCorpus(release);
  const grader = createGrader(corpus, options);
  for (const vector of grader.suites.flatMap((suite) => corpus.vectors(suite))) {
    const right: Reply = isRejected(vector) ? { rejected: true } : { output: vector.output };
    grader.record(vector, fault(vector) ?? right, { location: text, replay: text });
  }
  return grader.finish({ implementation: { name, version: '4.2' }, notices: text ? [text] : [] });
};

const faults: Fault = (vector) => {
  const { id, suite, input } = vector;
  if (isRejected(vector)) {
    if (suite !== 'pdsch-antenna-ports' || vector.rule !== 'reserved-value' || input.maxLength !== 1) return undefined;
    return { error: 'the adapter died', signal: 'SIGSEGV', stderr: 'index past the end of the table\n' };
  }
  const { output } = vector;
  if (id === 'pdsch-antenna-ports/type2.len1.cw1.v23') return { output: { ...output, ports: [0, 1] } };
  if (suite === 'pdsch-dmrs-symbols' && String(output.symbols) === '2,5,8,11')
    return { output: { symbols: [2, 5, 8] } };
  const real = fieldWithRole(findSuite(suite).output, 'element-real');
  if (!real || input.port !== 1) return undefined;
  const values = [output[real]].flat().map((value, index) => (index % 2 === 1 ? -Number(value) : value));
  return { output: { ...output, [real]: values } };
};

export const faultyRun = (): RunResult => runWith('rel16', 'acme-l1', faults);

/** One layer with a wrong cover code from the middle of the allocation on, in Q15; or PT-RS one subcarrier off. */
const elementFaults: Fault = (vector) => {
  if (isRejected(vector)) return undefined;
  const { output } = vector;
  const [port = [], k = [], ptrsK = []] = [output.port, output.k, output.ptrsK] as number[][];
  if (new Set(port).size < 2) return { output: { ...output, ptrsK: ptrsK.map((each) => each + 1) } };
  const middle = ((k[0] ?? 0) + (k.at(-1) ?? 0)) / 2;
  const scaled = (parts: unknown): number[] =>
    (parts as number[]).map((part, at) => part * (port[at] === port[0] || (k[at] ?? 0) < middle ? 23170 : -23170));
  return { output: { ...output, re: scaled(output.re), im: scaled(output.im) } };
};

export const elementRun = (): RunResult =>
  runWith('rel18', 'acme-l1', elementFaults, undefined, { suites: ['pdsch-transmission'] });

export const markupRun = (): RunResult => {
  const long = markup + 'x'.repeat(100_000);
  const replies: Reply[] = [
    { error: long, stderr: `${long}\n${markup}` },
    { output: { nDmrs2: long, occ: [{ [long]: 1 }], [long]: 1 } },
  ];
  return runWith(
    'lte',
    long,
    ({ suite, input }) => (suite.includes('cyclic') ? replies[Number(input.layer)] : undefined),
    long,
  );
};

export const passingRun = (): RunResult => runWith('draft-lte', 'acme-l1', () => undefined);

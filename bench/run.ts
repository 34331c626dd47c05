import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../src/corpus/paths.js';
import { type AdapterHello, protocolVersion } from '../src/harness/protocol/messages.js';
import { formatRequests } from '../src/harness/answers/requests.js';
import { bin, type Figure, grouped, inSeconds, type Job, medianSeconds } from './measure.js';

const rounds = 9;
const roundsOfWholeRelease = 5;
const release = 'rel18';
const serve = [bin, 'serve', '--release', release];
const portAndSymbolSuites = ['pdsch-antenna-ports', 'pusch-antenna-ports', 'pdsch-dmrs-symbols', 'pusch-dmrs-symbols'];
const suitesOfFirstCorpus = [
  ...portAndSymbolSuites,
  'pusch-ptrs-association',
  'dmrs-port-parameters',
  'dmrs-sequence',
  'dmrs-resource-elements',
  'ptrs-density',
  'ptrs-symbols',
  'ptrs-re-offset',
  'pdsch-ptrs-association',
  'dci-field-width',
  'pdsch-coscheduling',
  'pdsch-grant',
  'pusch-grant',
];

/** A file of the requests for these suites, or for all, and how many they are. */
const requestFile = (folder: string, suites?: readonly string[]): { stdin: string; count: string } => {
  const requests = formatRequests({ release, suites });
  const stdin = join(folder, 'requests.jsonl');
  writeFileSync(stdin, requests);
  return { stdin, count: grouped(requests.split('\n').length - 1) };
};

const runAgainst = (command: readonly string[], suites: readonly string[] = []): Job => ({
  args: [bin, 'run', '--release', release, ...suites.flatMap((suite) => ['--suite', suite]), '--', ...command],
});

const ratio = (what: string, seconds: number, yardstick: number, most: number): Figure => ({
  what,
  measured: (seconds / yardstick).toFixed(2),
  target: `at most ${most}`,
  isMet: seconds <= most * yardstick,
});

const wholeRelease = (folder: string): Figure[] => {
  const { stdin, count } = requestFile(folder);
  const [alone, whole] = medianSeconds(
    [{ args: serve, stdin }, runAgainst([process.execPath, ...serve])],
    roundsOfWholeRelease,
  );
  return [
    { what: `\`serve\`, all ${count} rel18 requests from a file`, measured: inSeconds(alone) },
    { what: '`run` of rel18 against `serve`', measured: inSeconds(whole), target: 'under 5 s', isMet: whole < 5 },
    ratio('`run` ÷ `serve`', whole, alone, 2),
  ];
};

const fourSuites = (folder: string): Figure[] => {
  const { stdin, count } = requestFile(folder, portAndSymbolSuites);
  const bare = { args: [join(packageRoot, 'bench/bare-adapter.js')], stdin };
  const [alone, whole] = medianSeconds([bare, runAgainst([process.execPath, ...serve], portAndSymbolSuites)], rounds);
  return [
    {
      what: `A Node process that only parses and answers ${count} port and symbol requests`,
      measured: inSeconds(alone),
    },
    { what: '`run` of those four suites against `serve`', measured: inSeconds(whole) },
    ratio('`run` ÷ that process', whole, alone, 5),
  ];
};

const buildCAdapter = (folder: string): { program: string; supported: readonly string[] } => {
  const source = join(packageRoot, 'second-implementation');
  const program = join(folder, 'adapter');
  const files = readdirSync(source).filter((file) => file.endsWith('.c'));
  execFileSync('cc', ['-std=c11', '-O2', ...files, '-lm', '-o', program], { cwd: source });
  const input = `${JSON.stringify({ hello: { protocol: protocolVersion, release } })}\n`;
  const { hello } = JSON.parse(execFileSync(program, { input, encoding: 'utf8' })) as { hello: AdapterHello };
  return { program, supported: hello.suites };
};

/** Only in the suites that it supports, since a run sends it no others. */
const cAdapter = (folder: string): Figure[] => {
  const { program, supported } = buildCAdapter(folder);
  const selections = [
    { name: 'its suites of corpus 1.0.0', suites: supported.filter((suite) => suitesOfFirstCorpus.includes(suite)) },
    { name: 'all its suites', suites: supported },
  ];
  return selections.flatMap(({ name, suites }) => {
    const { stdin, count } = requestFile(folder, suites);
    const bare = { args: [join(packageRoot, 'bench/bare-harness.js'), program], stdin };
    const [alone, piped, whole] = medianSeconds(
      [{ program, args: [], stdin }, bare, runAgainst([program], suites)],
      rounds,
    );
    return [
      { what: `The C adapter, ${count} rel18 requests of ${name} from a file`, measured: inSeconds(alone) },
      {
        what: 'A Node process that only pipes those to it and parses its replies',
        measured: `${inSeconds(piped)}, ${(piped / alone).toFixed(2)} times that`,
      },
      { what: '`run` of those suites against the C adapter', measured: inSeconds(whole) },
      ratio('`run` ÷ the C adapter', whole, alone, 2),
    ];
  });
};

export function* benchRun(folder: string): Generator<Figure> {
  for (const figures of [wholeRelease, fourSuites, cAdapter]) yield* figures(folder);
}

import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../src/corpus/paths.js';
import { type AdapterHello, protocolVersion } from '../src/harness/protocol/messages.js';
import { formatRequests } from '../src/harness/answers/requests.js';
import { bin, type Figure, withCommas, type Job, medianSeconds, ratioFigure } from './measure.js';

const rounds = 9;
const roundsOfWholeRelease = 5;
const release = 'rel18';
const serve = [bin, 'serve', '--release', release];
const portAndSymbolSuites = ['pdsch-antenna-ports', 'pusch-antenna-ports', 'pdsch-dmrs-symbols', 'pusch-dmrs-symbols'];

/** A file of the requests for these suites, or for all, and how many they are. */
const requestFile = (folder: string, suites?: readonly string[]): { stdin: string; count: string } => {
  const requests = formatRequests({ release, suites });
  const stdin = join(folder, 'requests.jsonl');
  writeFileSync(stdin, requests);
  return { stdin, count: withCommas(requests.split('\n').length - 1) };
};

const runAgainst = (command: readonly string[], suites: readonly string[] = []): Job => ({
  args: [bin, 'run', '--release', release, ...suites.flatMap((suite) => ['--suite', suite]), '--', ...command],
});

const wholeRelease = (folder: string): Figure => {
  const { stdin, count } = requestFile(folder);
  const [baseline, seconds] = medianSeconds(
    [{ args: serve, stdin }, runAgainst([process.execPath, ...serve])],
    roundsOfWholeRelease,
  );
  return ratioFigure(`\`run\` of ${release}, ${count} vectors ÷ \`serve\` alone`, seconds, baseline, 1.6);
};

const fourSuites = (folder: string): Figure => {
  const { stdin, count } = requestFile(folder, portAndSymbolSuites);
  const bare = { args: [join(packageRoot, 'bench/bare-adapter.js')], stdin };
  const [baseline, seconds] = medianSeconds(
    [bare, runAgainst([process.execPath, ...serve], portAndSymbolSuites)],
    rounds,
  );
  const what = `\`run\` of the four port and symbol suites, ${count} vectors ÷ a process that only parses and answers`;
  return ratioFigure(what, seconds, baseline, 7.5);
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

const cAdapter = (folder: string): Figure => {
  const { program, supported } = buildCAdapter(folder);
  const { stdin, count } = requestFile(folder, supported);
  const bare = { args: [join(packageRoot, 'bench/bare-harness.js'), program], stdin };
  const [baseline, seconds] = medianSeconds([bare, runAgainst([program], supported)], rounds);
  const what = `\`run\` against the C adapter, ${count} vectors ÷ a process that only pipes to it and parses`;
  return ratioFigure(what, seconds, baseline, 2.5);
};

export function* benchRun(folder: string): Generator<Figure> {
  for (const figureOf of [wholeRelease, fourSuites, cAdapter]) yield figureOf(folder);
}

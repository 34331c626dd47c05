// Builds the C implementation with the sanitizers, and runs it through the real command against rel18.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../src/corpus/paths.js';
import type { Counts } from '../../src/harness/grading/result.js';

/** Named, so that a suite the adapter stops answering fails here and is not merely unsupported. */
const suites = [
  'pdsch-antenna-ports',
  'pusch-antenna-ports',
  'pdsch-dmrs-symbols',
  'pusch-dmrs-symbols',
  'pusch-ptrs-association',
  'dmrs-port-parameters',
  'dmrs-sequence',
  'dmrs-resource-elements',
  'ptrs-density',
  'ptrs-symbols',
  'ptrs-re-offset',
  'pdsch-ptrs-association',
  'pusch-precoding',
  'low-papr-sequence',
  'pdsch-transmission',
  'pusch-transmission',
  'pdsch-mapper',
  'pusch-mapper',
  'pdcch-mapper',
];

const source = join(packageRoot, 'second-implementation');
const folder = mkdtempSync(join(tmpdir(), 'dmrs-second-'));
const adapter = join(folder, 'adapter');

const run = (title: string, options: readonly string[]): void => {
  const command = [
    join(packageRoot, 'dist/cli/main.js'),
    'run',
    '--release',
    'rel18',
    '--suite',
    suites.join(','),
    ...options,
  ];
  const report = spawnSync(process.execPath, [...command, '--format', 'json', '--', adapter], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const { summary, notices } = JSON.parse(report.stdout) as { summary: Counts; notices: string[] };
  // The adapter rejects only some of the values that RRC cannot configure, so it follows both readings.
  const unexpected = notices.filter((notice) => !notice.includes('both readings of not-in-rrc'));
  const agrees = report.status === 0 && summary.passed === summary.total && unexpected.length === 0;
  console.log(`${agrees ? 'ok  ' : 'FAIL'}  ${title}: ${summary.passed} of ${summary.total} agree`, ...unexpected);
  if (!agrees) process.exitCode = 1;
};

try {
  const files = readdirSync(source).filter((file) => file.endsWith('.c'));
  const flags = [
    '-std=c11',
    '-Wall',
    '-Wextra',
    '-pedantic',
    '-Werror',
    '-g',
    '-fsanitize=address,undefined',
    '-fno-sanitize-recover=all',
  ];
  execFileSync('gcc', [...flags, ...files, '-o', adapter, '-lm'], { cwd: source, stdio: 'inherit' });
  execFileSync('sh', [join(source, 'check.sh'), adapter], { stdio: 'inherit' });
  run('frozen vectors', []);
  run('random inputs', ['--random', '1000', '--seed', '1']);
} finally {
  rmSync(folder, { recursive: true, force: true });
}

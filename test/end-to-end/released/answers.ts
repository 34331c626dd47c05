// A released model, as an adapter, still conforms on everything but the corrections that CHANGELOG.md lists.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { readManifest } from '../../../src/corpus/manifest.js';
import { vectorsRoot } from '../../../src/corpus/paths.js';
import type { Failure } from '../../../src/harness/grading/result.js';
import { dmrs } from '../support/steps.js';
import { commandAt, type Released } from './build.js';

/** The ids whose answer in a released version was wrong, as globs: `all` for every release, or by release. */
const corrections: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>> = {
  '1.0.0': {
    all: [
      // No MCS is read, so no initial MCS is needed.
      'ptrs-density/pusch.table[123].mcs{28,29,31_12}.rb50.A.l14',
      'ptrs-density/{,pusch.}table1.mcs31.{rb2.A.l14,rb2.A.l14.ft3_20,rb3.A.l14.ft3_20}',
      'pusch-grant/dci0_1.A.s0.l14.ta2.v0.ptrs.mcs31.rb52.rank1',
      'pusch-grant/*.mcs31_20.rb52.rank6.*',
      // The uplink time density with two codewords and an initial MCS.
      '{ptrs-density/pusch,pusch-grant/dci0_1}.*.mcs5_16*.initial25_16*',
      // A value in a field of no bits, a rank above maxRank, and SFN with more than two layers.
      'pusch-grant/dci0_1.A.s0.l14.ta2.v0.{rank2.assoc1,rank2.maxrank1,ptrs.*.maxrank1.assoc1}',
      'pusch-ptrs-association/{p0.ptrsports2.maxrank1.v1,p0_1_2.ptrsports1.maxrank4.v0.sfn}',
    ],
    // The CORESET correction of V16.5.0.
    rel17: ['pdsch-dmrs-symbols/B.*.l5.*coreset*', 'pdsch-dmrs-symbols/B.*.coreset4'],
  },
  '1.1.0': {},
};

/** A version also has the wrong answers of the versions after it. */
const correctedSince = (version: string, release: string): string[] => {
  const versions = Object.keys(corrections);
  return versions
    .slice(versions.indexOf(version))
    .flatMap((each) => ['all', release].flatMap((key) => corrections[each]?.[key] ?? []));
};

/** A suite whose file has not changed holds the released model's own answers, so it needs no run. */
const changedSuites = (root: string, release: string): string[] => {
  const now = readManifest(join(vectorsRoot, release)).suites;
  return readManifest(join(root, 'vectors', release))
    .suites.filter(({ name, sha256 }) => !now.some((suite) => suite.name === name && suite.sha256 === sha256))
    .map(({ name }) => name);
};

export const checkAnswers = ({ version, root }: Released): string => {
  const counts = readdirSync(join(root, 'vectors')).map((release) => {
    const suites = changedSuites(root, release);
    if (suites.length === 0) return [];
    const [program = '', ...args] = dmrs('run', '--release', release, '--suite', suites.join(), '--format', 'json');
    const { stdout, stderr } = spawnSync(program, [...args, '--', ...commandAt(root, 'serve')], {
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    assert(stdout, `${release}: no report: ${stderr}`);
    const { summary, failures } = JSON.parse(stdout) as { summary: Record<string, number>; failures: Failure[] };
    assert.equal(summary.passed, (summary.total ?? NaN) - failures.length, `${release}: not all were answered`);
    const isCorrected = picomatch(correctedSince(version, release));
    const others = failures.map(({ id }) => id).filter((id) => !isCorrected(id));
    assert(others.length === 0, `${release}: it fails ${others.slice(0, 10).join(', ')}`);
    return failures.length > 0 ? [`${failures.length} in ${release}`] : [];
  });
  return `it fails only corrected vectors: ${counts.flat().join(', ') || 'none'}`;
};

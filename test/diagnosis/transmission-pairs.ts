// The pairs of known mistakes in whole transmissions, which take too long for jest.
// Usage: npx tsx test/diagnosis/transmission-pairs.ts
import assert from 'node:assert/strict';
import { pairsOf, scorePair } from '../support/pairs.js';
import { mistakes } from '../support/transmission-mistakes.js';

const minShare = 0.9;
const maxElements = 1500;

const pairs = pairsOf(mistakes.filter(({ rule }) => !rule));
const scores = pairs.map((pair) => scorePair(pair, ({ output }) => output.k.length <= maxElements));
const [faults, missed] = [scores.flatMap((score) => score.faults), scores.flatMap((score) => score.missed)];
const findings = scores.reduce((sum, score) => sum + score.findings, 0);
const own = faults.length - missed.length;
console.log(
  `${own} of ${faults.length} faults in ${pairs.length} pairs have a finding of their own, among ${findings} findings`,
);
assert(own >= minShare * 2 * pairs.length, `no finding for ${missed.join(', ')}`);

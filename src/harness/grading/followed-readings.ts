import type { Vector } from '../../corpus/vector.js';
import type { Alternative } from '../../reference/answer.js';
import { counted } from '../../text.js';
import { givesAnswer } from '../comparison/compare.js';
import type { FollowedReading, Reply } from './result.js';

type Side = 'main' | 'other';
type ReadingId = Pick<FollowedReading, 'reading' | 'version'>;

export interface ReadingTally {
  /** Takes note of a reply that passed. */
  readonly add: (vector: Vector, reply: Reply, fields: readonly string[]) => void;
  readonly followed: () => FollowedReading[];
}

/** This reading is counted separately for each later version of the text. */
const correctedLater = 'corrected-later';

const readingIdsOf = ({ readings, versions }: Alternative): ReadingId[] =>
  readings.flatMap((reading) =>
    reading === correctedLater && versions ? versions.map((version) => ({ reading, version })) : [{ reading }],
  );

export const readingLabel = ({ reading, version }: ReadingId): string =>
  version ? `${reading} (${version})` : reading;

const followedOf = (
  readingId: ReadingId,
  main: number,
  other: number,
  examples: FollowedReading['examples'],
): FollowedReading => ({
  reading: readingId.reading,
  ...(readingId.version && { version: readingId.version }),
  follows: main > 0 && other > 0 ? 'both' : main > 0 ? 'main' : 'other',
  main,
  other,
  examples,
});

/** Adds up the evidence on each reading, and keeps the first example of each side. */
export const mergeReadings = (all: Iterable<FollowedReading>): FollowedReading[] => {
  const sums = new Map<string, FollowedReading>();
  for (const each of all) {
    const { main = 0, other = 0, examples } = sums.get(readingLabel(each)) ?? {};
    sums.set(
      readingLabel(each),
      followedOf(each, main + each.main, other + each.other, { ...each.examples, ...examples }),
    );
  }
  return [...sums.keys()].sort().flatMap((label) => sums.get(label) ?? []);
};

/**
 * Which side of each reading a reply proves. It proves the other side if every accepted answer that it matches needs
 * that reading. It proves the main side if none does, and adding that reading alone would have changed the answer.
 */
const sidesShown = (vector: Vector, reply: Reply, fields: readonly string[]): [ReadingId, Side][] => {
  const others = (vector.alternatives ?? []).map((answer) => ({ answer, readingIds: readingIdsOf(answer) }));
  const ways = [{ answer: vector, readingIds: [] }, ...others].map(({ answer, readingIds }) => ({
    labels: readingIds.map(readingLabel),
    isGiven: givesAnswer(vector, answer, reply, fields),
  }));
  const given = ways.filter(({ isGiven }) => isGiven);
  const asked = new Map(others.flatMap(({ readingIds }) => readingIds.map((each) => [readingLabel(each), each])));
  return [...asked].flatMap(([label, readingId]): [ReadingId, Side][] => {
    if (given.every(({ labels }) => labels.includes(label))) return [[readingId, 'other']];
    const wouldDiffer = ({ labels }: (typeof ways)[number]): boolean =>
      !labels.includes(label) &&
      ways.some(
        (way) =>
          way.labels.length === labels.length + 1 && [label, ...labels].every((each) => way.labels.includes(each)),
      );
    return given.every(wouldDiffer) ? [[readingId, 'main']] : [];
  });
};

export const createReadingTally = (): ReadingTally => {
  const tallies = new Map<
    string,
    { readingId: ReadingId; main: number; other: number; examples: Partial<Record<Side, string>> }
  >();
  return {
    add: (vector, reply, fields) => {
      if (!vector.alternatives) return;
      for (const [readingId, side] of sidesShown(vector, reply, fields)) {
        const tally = tallies.get(readingLabel(readingId)) ?? { readingId, main: 0, other: 0, examples: {} };
        tallies.set(readingLabel(readingId), tally);
        tally[side]++;
        tally.examples[side] ??= vector.id;
      }
    },
    followed: () =>
      mergeReadings(
        [...tallies.values()].map(({ readingId, main, other, examples }) =>
          followedOf(readingId, main, other, examples),
        ),
      ),
  };
};

/** Each answer passes by itself, but one implementation should read the text in one way. */
export const mixedReadingNotices = (readings: readonly FollowedReading[]): string[] =>
  readings
    .filter(({ follows }) => follows === 'both')
    .map(
      (each) =>
        `the implementation follows both readings of ${readingLabel(each)}: the main one on ${counted(each.main, 'vector')}, ` +
        `such as ${each.examples.main}, and the other on ${counted(each.other, 'vector')}, such as ${each.examples.other}`,
    );

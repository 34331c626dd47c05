import { type Random, seededRandom } from './random.js';

/** The values that each field takes. `undefined` leaves an optional field absent. */
export type Axes<Point> = { readonly [Name in keyof Point]: readonly Point[Name][] };

const entriesOf = <Point>(axes: Axes<Point>): [string, readonly unknown[]][] => Object.entries(axes);

/** Every combination; the last axis varies fastest. */
export const product = <Point>(axes: Axes<Point>): Point[] =>
  entriesOf(axes).reduce<object[]>(
    (points, [name, values]) => points.flatMap((point) => values.map((value) => ({ ...point, [name]: value }))),
    [{}],
  ) as Point[];

export const drawPoint = <Point>(axes: Axes<Point>, random: Random): Point =>
  Object.fromEntries(entriesOf(axes).map(([name, values]) => [name, random.pick(values)])) as Point;

const pairsOf = (point: object): string[] => {
  const settings = Object.entries(point).map(([name, value]) => `${name}=${String(value)}`);
  return settings.flatMap((left, index) => settings.slice(index + 1).map((right) => `${left} ${right}`));
};

/**
 * A seeded pairwise cover of the points that `keep` allows: of `draws` random points, each one that shows a pair of
 * values not seen before. Rejection, not construction, is what lets a validity rule shape the cover.
 */
export const pairwise = <Point extends object>(
  axes: Axes<Point>,
  seed: number,
  keep: (point: Point) => boolean = () => true,
  draws = 20_000,
): Point[] => {
  const random = seededRandom(seed);
  const seen = new Set<string>();
  return Array.from({ length: draws }, () => drawPoint(axes, random)).filter((point) => {
    if (!keep(point)) return false;
    const before = seen.size;
    for (const pair of pairsOf(point)) seen.add(pair);
    return seen.size > before;
  });
};

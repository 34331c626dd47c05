import { type Random, seededRandom } from './random.js';

/** The values that each field takes. `undefined` leaves an optional field absent. */
export type Axes<Point> = { readonly [Name in keyof Point]: readonly Point[Name][] };

const entriesOf = <Point>(axes: Axes<Point>): [string, readonly unknown[]][] => Object.entries(axes);

/** Every combination; the last axis varies fastest. */
export const product = <Point>(axes: Axes<Point>): Point[] => {
  const [entries, points] = [entriesOf(axes), [] as Point[]];
  const fill = (point: Record<string, unknown>, depth: number): void => {
    const [name, values = []] = entries[depth] ?? [];
    if (name === undefined) points.push({ ...point } as Point);
    for (const value of values) {
      point[name as string] = value;
      fill(point, depth + 1);
    }
  };
  fill({}, 0);
  return points;
};

export const drawPoint = <Point>(axes: Axes<Point>, random: Random): Point =>
  Object.fromEntries(entriesOf(axes).map(([name, values]) => [name, random.pick(values)])) as Point;

const pairsOf = (point: object): string[] => {
  const settings = Object.entries(point).map(([name, value]) => `${name}=${String(value)}`);
  return settings.flatMap((left, index) => settings.slice(index + 1).map((right) => `${left} ${right}`));
};

/** Each point that shows a pair of values which no earlier point showed. */
export const pairwiseCoverOf = <Point extends object>(
  points: readonly Point[],
  view: (point: Point) => object = (point) => point,
): Point[] => {
  const seen = new Set<string>();
  return points.filter((point) => {
    const before = seen.size;
    for (const pair of pairsOf(view(point))) seen.add(pair);
    return seen.size > before;
  });
};

/** A seeded pairwise cover of the points that `keep` allows. The points are drawn, so `keep` may be any rule. */
export const pairwise = <Point extends object>(
  axes: Axes<Point>,
  seed: number,
  keep: (point: Point) => boolean = () => true,
  draws = 20_000,
): Point[] => {
  const random = seededRandom(seed);
  return pairwiseCoverOf(Array.from({ length: draws }, () => drawPoint(axes, random)).filter(keep));
};

export const both: readonly boolean[] = [false, true];

/** The first point for each key. */
export const distinctBy = <Point>(points: readonly Point[], keyOf: (point: Point) => unknown): Point[] => {
  const firsts = new Map<string, Point>();
  for (const point of points) {
    const key = JSON.stringify(keyOf(point));
    if (!firsts.has(key)) firsts.set(key, point);
  }
  return [...firsts.values()];
};

/** Draws until `keep` allows the point. Most points of a wide domain are invalid, and those test little. */
export const drawUntil = <Point>(draw: () => Point, keep: (point: Point) => boolean): Point => {
  for (let attempt = 0; attempt < 100_000; attempt++) {
    const point = draw();
    if (keep(point)) return point;
  }
  throw new Error('the release has no input to draw');
};

export const ascends = (values: readonly number[]): boolean =>
  values.every((value, index) => value > (values[index - 1] ?? -Infinity));

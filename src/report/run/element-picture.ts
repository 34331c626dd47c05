// Resource elements on their grid, a resource block of one port at a time.
import { range } from '../../reference/cells.js';
import { subcarriersPerPrb } from '../../reference/nr/channel.js';
import { valueText } from './element-text.js';
import { type Element, type ElementComparison, magnitudeOf, placeKey } from './elements.js';
import { distinct, emptyCell, type GridCell, type Picture } from './picture.js';

/** The place of a strip. */
interface Tile {
  readonly port: number | undefined;
  readonly block: number;
}

const mostTilesOfOneAnswer = 8;
const mostTilesCompared = 4;
const mostRows = 14;

const tileOf = ({ port, k }: Element): Tile => ({ port, block: Math.floor(k / subcarriersPerPrb) });
const isIn = (tile: Tile, element: Element): boolean =>
  element.port === tile.port && Math.floor(element.k / subcarriersPerPrb) === tile.block;

/** The first few tiles that these elements lie in. */
const tilesOf = (elements: readonly Element[], most: number): Tile[] => {
  const tiles: Tile[] = [];
  for (const element of elements) {
    if (!tiles.some((tile) => isIn(tile, element)) && tiles.push(tileOf(element)) === most) break;
  }
  return tiles;
};

const isQpsk = ({ re, im }: Element): boolean => [re, im].every((part) => Math.abs(Math.abs(part) - 1) < 0.02);
const signsOf = ({ re, im }: Element): string => [re, im].map((part) => (part < 0 ? '-' : '+')).join('');
const phaseOf = (element: Element): string =>
  magnitudeOf(element) === 0
    ? '0'
    : `${(Math.round((Math.atan2(element.im, element.re) * 180) / Math.PI) + 360) % 360}°`;

const draw = (sides: readonly (readonly Element[])[], tiles: readonly Tile[], differing: Set<string>): Picture => {
  const shown = sides.map((elements) => elements.filter((element) => tiles.some((tile) => isIn(tile, element))));
  const all = shown.flat();
  const bySigns = all.every(isQpsk);
  const cellsOf = (elements: readonly Element[]): Map<string, GridCell> => {
    const cells = new Map<string, GridCell>();
    for (const element of elements) {
      const cell = { kind: element.signal, text: (bySigns ? signsOf : phaseOf)(element), detail: valueText(element) };
      cells.set(placeKey(element), cells.has(placeKey(element)) ? { kind: 'clash', text: '!' } : cell);
    }
    return cells;
  };
  const layout = tiles.map((tile) => {
    const own = all.filter((element) => isIn(tile, element));
    const isSequence = own.some(({ l }) => l === undefined);
    const symbols = isSequence ? [undefined] : distinct(own.map(({ l = 0 }) => l));
    const columns = range(tile.block * subcarriersPerPrb, (tile.block + 1) * subcarriersPerPrb - 1);
    const heading = isSequence ? 'index' : tile.port === undefined ? 'k' : `port ${tile.port}, k`;
    return { port: tile.port, heading, columns, symbols, own };
  });
  return {
    legend: bySigns ? 'signs of the real and imaginary parts: +- is 1 - j' : 'the phase of each value',
    sides: shown.map(cellsOf).map((cells) =>
      layout.map(({ port, heading, columns, symbols, own }) => ({
        heading,
        columns,
        rows: symbols.slice(0, mostRows).map((l) => ({
          label:
            l === undefined
              ? ''
              : `l=${l}${own.every((each) => each.l !== l || each.signal === 'ptrs') ? ' PT-RS' : ''}`,
          cells: columns.map((k) => {
            const key = placeKey({ port, l, k });
            return { ...(cells.get(key) ?? emptyCell), differs: differing.has(key) };
          }),
        })),
      })),
    ),
    cropped: all.length < sides.flat().length || layout.some(({ symbols }) => symbols.length > mostRows),
  };
};

/** The first resource blocks of one answer, each with all its ports. */
export const elementPicture = (elements: readonly Element[]): Picture => {
  const byBlock = elements.toSorted((one, other) => tileOf(one).block - tileOf(other).block);
  return draw([elements], tilesOf(byBlock, mostTilesOfOneAnswer), new Set());
};

/** Expected and actual in the block of the first difference: on its port, on the others, then in the next block. */
export const differencePicture = (comparisons: readonly ElementComparison[]): Picture | undefined => {
  const places = comparisons.flatMap(({ differences }) => differences.map(({ at }) => at));
  const [first] = places;
  if (!first) return undefined;
  const sides = [comparisons.flatMap(({ expected }) => expected), comparisons.flatMap(({ actual }) => actual)];
  const inBlock = (elements: readonly Element[], step: number): Element[] =>
    elements.filter((element) => tileOf(element).block === tileOf(first).block + step);
  const ports = tilesOf([...inBlock(places, 0), ...inBlock(sides.flat(), 0)], mostTilesCompared);
  const tiles = ports.length > 1 ? ports : [...ports, ...tilesOf(inBlock(sides.flat(), 1), 1)];
  const drawn = places.filter((place) => tiles.some((tile) => isIn(tile, place)));
  return draw(sides, tiles, new Set(drawn.map(placeKey)));
};

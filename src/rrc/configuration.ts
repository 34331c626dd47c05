// One configuration from the chosen message, the MIB and SIB1 beside it, and what the user gives.
import { unknownChoice, UsageError } from '../errors.js';
import { type Bwp, type Cell, type Cells, newCell, readCells } from './asn1/cells.js';
import { withoutUndefined } from './without-undefined.js';
import { type UserValues, readUserValues, type RrcValues } from './user-values.js';
import type { Message } from './messages.js';
import { readMessages, type RrcSource } from './read-messages.js';
import { type Node, placeOf } from './tree.js';

export interface RrcOptions {
  /** The message or log first, then any that hold the MIB or SIB1. */
  readonly files: RrcSource | readonly RrcSource[];
  readonly values?: RrcValues;
}

export interface ListedMessage {
  /** For `message=`. It counts from 1, through all the files. */
  readonly number: number;
  readonly kind: string;
  readonly format: string;
  readonly file: string;
  readonly line: number;
}

/** A file has several messages and none was chosen. */
export class SeveralMessagesError extends UsageError {
  constructor(readonly messages: readonly ListedMessage[]) {
    const shown = messages.slice(0, 8).map(({ number, kind, line }) => `${number} ${kind} (line ${line})`);
    const rest = messages.length > shown.length ? ', and more, which explain lists' : '';
    super(
      `there are ${messages.length} messages: ${shown.join(', ')}${rest}. Choose with message=N, or message=N,M to add a MIB or SIB1`,
    );
  }
}

/** A bandwidth part with all that is known of its cell. */
export interface CellBwp extends Bwp, Omit<Cell, 'firstActive' | 'carrierOffsets'> {
  readonly isFirstActive: boolean;
  readonly bwpStartPrb?: number;
}

export interface Configuration {
  readonly messages: readonly ListedMessage[];
  readonly spCell: Cell;
  readonly parts: readonly CellBwp[];
  readonly unreadNodes: readonly Node[];
  readonly given: UserValues;
}

const listed = ({ kind, format, node: { file, line } }: Message, index: number): ListedMessage => ({
  number: index + 1,
  kind,
  format,
  file,
  line,
});

export const listRrcMessages = (files: RrcOptions['files']): ListedMessage[] =>
  [files].flat().flatMap(readMessages).map(listed);

/** A log may cover several cells, so the user must say which MIB goes with which message. */
const needsChoice = (messages: readonly Message[]): boolean =>
  messages.length > 1 && String(messages.map(({ kind }) => kind).sort()) !== 'MIB,SIB1';

const choose = (files: readonly Message[][], numbers: readonly number[] = []): Message[] => {
  const all = files.flat();
  const chosen = numbers.map((number) => {
    if (number > all.length) throw new UsageError(`there is no message ${number}: the last is ${all.length}`);
    return all[number - 1] as Message;
  });
  return files.flatMap((messages) => {
    const own = messages.filter((message) => chosen.includes(message));
    if (own.length > 0) return own;
    if (needsChoice(messages)) throw new SeveralMessagesError(all.map(listed));
    return messages;
  });
};

/** The value from the message, or else the user's. Throws if the two differ. */
export const readOrGiven = <Type>(
  name: string,
  read: Type | undefined,
  given: Type | undefined,
  where = 'as given',
): Type | undefined => {
  if (read === undefined || given === undefined || read === given) return read ?? given;
  throw new UsageError(`${name} is ${String(read)} in the message, but ${String(given)} ${where}`);
};

const hasDedicated = ({ bwps }: Cells): boolean => bwps.some((bwp) => bwp.dedicated ?? bwp.isReleased);

const withCell = (own: Cell, other: Cell): Cell => ({
  ...other,
  ...own,
  typeAPosition: readOrGiven('typeAPosition', own.typeAPosition, other.typeAPosition, 'in the other message'),
  physCellId: own.physCellId ?? other.physCellId,
  carrierOffsets: { ...other.carrierOffsets, ...own.carrierOffsets },
});

/** `other` gives what `own` lacks. */
const combined = (own: Cells, other: Cells): Cells => {
  const cells = new Map(own.cells);
  for (const [name, cell] of other.cells) cells.set(name, withCell(cells.get(name) ?? newCell(), cell));
  const sameBwpIn = (bwps: readonly Bwp[], { cell, channel, id }: Bwp): Bwp | undefined =>
    bwps.find((bwp) => bwp.cell === cell && bwp.channel === channel && bwp.id === id);
  const bwps = [
    ...other.bwps.filter((bwp) => !sameBwpIn(own.bwps, bwp)),
    ...own.bwps.map((bwp) => ({ ...sameBwpIn(other.bwps, bwp), ...withoutUndefined(bwp) })),
  ];
  return { cells, bwps, unreadNodes: [...own.unreadNodes, ...other.unreadNodes] };
};

/** A fragment that names no bandwidth part belongs to the one that `bwp=` names. */
const withBwpId = (cells: Cells, id: number | undefined): Cells => ({
  ...cells,
  bwps: cells.bwps.map((bwp) => ({ ...bwp, id: bwp.id ?? id ?? null })),
});

/** Without `cell=`, the user's physCellId and typeAPosition apply to the SpCell only. */
const partOf = (bwp: Bwp, cells: Cells['cells'], given: UserValues): CellBwp => {
  const { firstActive, carrierOffsets, ...cell } = cells.get(bwp.cell) ?? newCell();
  // A supplementary uplink has the identity and the position of its cell.
  const serving = cells.get(bwp.cell.replace(/-sul$/, ''));
  const takesUserValues = given.cell !== undefined || bwp.cell.startsWith('spCell');
  const ofCell = (name: 'typeAPosition' | 'physCellId'): number | undefined =>
    readOrGiven(name, serving?.[name], takesUserValues ? given[name] : undefined);
  const numerology = readOrGiven('numerology', bwp.numerology, given.numerology);
  const offset = carrierOffsets[`${bwp.channel}${numerology}`];
  const start = offset === undefined || bwp.firstPrb === undefined ? undefined : offset + bwp.firstPrb;
  return {
    ...cell,
    ...bwp,
    typeAPosition: ofCell('typeAPosition'),
    physCellId: ofCell('physCellId'),
    rnti: readOrGiven('rnti', cells.get('spCell')?.rnti, given.rnti),
    numerology,
    bwpStartPrb: readOrGiven('bwpStartPrb', start, given.bwpStartPrb),
    bwpPrbs: readOrGiven('bwpPrbs', bwp.bwpPrbs, given.bwpPrbs),
    msg3TransformPrecoder: readOrGiven('msg3TransformPrecoder', bwp.msg3TransformPrecoder, given.msg3TransformPrecoder),
    isFirstActive: bwp.id === firstActive[bwp.channel],
  };
};

const selected = (bwps: readonly Bwp[], { cell, bwp: id }: UserValues): Bwp[] => {
  const ofCell = bwps.filter((bwp) => cell === undefined || bwp.cell === cell);
  if (cell !== undefined && ofCell.length === 0)
    throw unknownChoice('cell', cell, new Set(bwps.map((bwp) => bwp.cell)));
  const own = ofCell.filter((bwp) => id === undefined || bwp.id === id);
  if (id !== undefined && own.length === 0)
    throw unknownChoice('bwp', `${id}`, new Set(ofCell.map((bwp) => `${bwp.id}`)));
  return own;
};

export const readConfiguration = ({ files, values = [] }: RrcOptions): Configuration => {
  const given = readUserValues(values);
  const byFile = [files].flat().map(readMessages);
  if (byFile.length === 0) throw new UsageError('expected a file with an RRC message');
  const messages = choose(byFile, given.message);
  const read = messages.map(({ node }) => withBwpId(readCells(node), given.bwp));
  const [first, second] = messages.filter((_, index) => hasDedicated(read[index] as Cells));
  if (first && second) {
    throw new UsageError(
      `two messages have a dedicated configuration (${placeOf(first.node)}; ${placeOf(second.node)}), and one is not applied on top of another. Give one, with its MIB or SIB1`,
    );
  }
  const { cells, bwps, unreadNodes } = read
    .toSorted((a, b) => Number(hasDedicated(b)) - Number(hasDedicated(a)))
    .reduce(combined);
  const spCell = cells.get('spCell') ?? newCell();
  const all = byFile.flat();
  const ofSpCell = given.cell === undefined || given.cell.startsWith('spCell') ? given.typeAPosition : undefined;
  return {
    messages: messages.map((message) => listed(message, all.indexOf(message))),
    spCell: { ...spCell, typeAPosition: readOrGiven('typeAPosition', spCell.typeAPosition, ofSpCell) },
    parts: selected(bwps, given).map((bwp) => partOf(bwp, cells, given)),
    unreadNodes,
    given,
  };
};

export const bwpName = ({ cell, channel, id }: Bwp): string =>
  `${cell}, ${channel === 'pdsch' ? 'downlink' : 'uplink'} BWP${id === null ? '' : ` ${id}`}`;

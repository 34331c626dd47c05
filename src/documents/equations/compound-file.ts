import CFB from 'cfb';
import { Bytes } from './bytes.js';

const entrySize = 128;

const damaged = (cause: string): Error => new Error(`its compound file is damaged: ${cause}`);

/** Throws unless the links form trees: nothing is linked to twice, and nothing leads back to itself. */
const requireNoLoop = (links: readonly (readonly number[])[], what: string): void => {
  const targets = links.flat().filter((target) => target >= 0);
  const linked = new Set(targets);
  const reached = [...links.keys()].filter((at) => !linked.has(at));
  if (linked.size === targets.length) {
    for (const at of reached) reached.push(...(links[at] ?? []).filter((target) => target >= 0));
  }
  if (linked.size < targets.length || reached.length !== links.length) throw damaged(`its ${what} do not link up`);
};

/** cfb follows the links of sectors and of directory entries without looking for loops, and would never return. */
const requireValidLinks = (file: Buffer): void => {
  if (file.length < 512 || file.readUInt32BE(0) !== 0xd0cf11e0) throw new Error('it is not a compound file');
  const size = file.readUInt16LE(26) === 4 ? 4096 : 512;
  const sector = (at: number): Buffer => {
    if (at < 0 || (at + 2) * size > file.length) throw damaged('it is cut short');
    return file.subarray((at + 1) * size, (at + 2) * size);
  };
  const numbers = (data: Buffer): number[] =>
    Array.from({ length: data.length / 4 }, (_, at) => data.readInt32LE(at * 4));
  if (file.readInt32LE(72) !== 0 || file.readInt32LE(68) >= 0) throw damaged('it claims more sectors than it has');
  const tables = numbers(file.subarray(76, 512));
  const used = tables.filter((at) => at >= 0);
  if (used.some((at, place) => tables[place] !== at)) throw damaged('its list of sectors has a gap');
  const next = used.flatMap((at) => numbers(sector(at)));
  requireNoLoop(
    next.map((target) => [target]),
    'sectors',
  );
  const entries: number[][] = [];
  for (let at = file.readInt32LE(48); at >= 0; at = next[at] ?? -1) {
    for (let start = 0; start < size; start += entrySize)
      entries.push(numbers(sector(at).subarray(start + 68, start + 80)));
  }
  // An unused entry may be all zeros, and so link to the root.
  requireNoLoop(
    entries.map((links) => (links.every((target) => target === 0) ? [] : links)),
    'entries',
  );
};

const streamOf = (file: Buffer, name: string): Buffer | undefined => {
  requireValidLinks(file);
  try {
    const content = CFB.parse(file).FileIndex.find((entry) => entry.name === name)?.content;
    return content && Buffer.from(content);
  } catch {
    throw damaged('its directory cannot be read');
  }
};

/** The MTEF data in an Equation Editor or MathType object. */
export const equationOfObject = (file: Buffer): Buffer => {
  const stream = streamOf(file, 'Equation Native');
  if (!stream) throw new Error('it has no "Equation Native" stream');
  // The header gives its own length, a version, a clipboard format and the length of the data.
  const bytes = new Bytes(stream);
  const headerLength = bytes.word();
  bytes.take(6);
  return stream.subarray(headerLength, headerLength + bytes.long());
};

/** Where the quoted cell that opens at `start` ends, after its closing quote. */
const endOfQuoted = (text: string, start: number): number => {
  let quote = text.indexOf('"', start + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  if (quote < 0) throw new Error('a quoted cell is not closed');
  return quote + 1;
};

const cellsOf = (line: string): string[] => {
  const cells: string[] = [];
  let start = 0;
  for (let quote = line.indexOf('"'); quote >= 0; quote = line.indexOf('"', start)) {
    const end = endOfQuoted(line, quote);
    if ((line[quote - 1] ?? ',') !== ',' || (line[end] ?? ',') !== ',') throw new Error('a quote stands inside a cell');
    if (quote > start) cells.push(...line.slice(start, quote - 1).split(','));
    cells.push(line.slice(quote + 1, end - 1).replaceAll('""', '"'));
    start = end + 1;
  }
  if (start === 0) return line.split(',');
  return start > line.length ? cells : cells.concat(line.slice(start).split(','));
};

const isInsideQuotes = (text: string): boolean => {
  let isInside = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) isInside = !isInside;
  return isInside;
};

/** The records of a vector file. Only tooling writes one, and a general CSV parser took a third of a run's time. */
export function* recordsOf(text: string): Generator<string[], undefined> {
  let record: string | undefined;
  for (const line of text.trimEnd().split('\n')) {
    record = record === undefined ? line : `${record}\n${line}`;
    if (isInsideQuotes(record)) continue;
    yield cellsOf(record.endsWith('\r') ? record.slice(0, -1) : record);
    record = undefined;
  }
  if (record !== undefined) throw new Error('a quoted cell is not closed');
}

// Edits a seeded sample of the cells, sentences and equations of the real documents. Each edit must show in `diff`, and
// nothing else may, although every other run of those clauses is cut in two and set in bold.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { loadVectors } from '../../../src/corpus/corpus.js';
import { documentScope } from '../../../src/diff/documents.js';
import { openSides } from '../../../src/diff/side.js';
import type { TextEdit } from '../../../src/diff/text-edits.js';
import { releaseOfNumber } from '../../../src/documents/import/shipped.js';
import { specifications } from '../../../src/documents/tables/kind.js';
import { groupBy } from '../../../src/group-by.js';
import { once } from '../../../src/memoized.js';
import { type Random, seededRandom } from '../../../src/suites/random.js';
import { newestWordFiles } from '../copies/open-copy.js';
import { openOnce } from '../copies/read-once.js';
import { openWordSource, type SourceBlock } from '../edits/word-source.js';
import type { SharedCheck } from '../main.js';

const seed = 38211;
const sentencesInClause = 2;

const targets = {
  cell: /(?<=<[wm]:t(?: [^>]*)?>[^<&]*)\d+/g,
  sentence: /(?<=<w:t(?: [^>]*)?>[^<&]* )[a-z]{3,}/g,
  equation: /(?<=<m:t(?: [^>]*)?>[^<&]*)[A-Za-z\d]/g,
};

interface Edit {
  readonly block: SourceBlock;
  readonly sort: keyof typeof targets;
  /** A number that the document has nowhere else. */
  readonly marker: string;
  readonly xml: string;
}

const placesIn = ({ xml }: SourceBlock, sort: Edit['sort']): RegExpExecArray[] => [...xml.matchAll(targets[sort])];

/** In each clause: a cell of every table, an equation and some sentences. */
const drawEdits = (blocks: readonly SourceBlock[], random: Random): Edit[] => {
  const chosen = new Map<SourceBlock, Edit['sort']>();
  for (const members of groupBy(blocks, ({ clause }) => clause).values()) {
    const text = members.filter(({ isTable, isHeading }) => !isTable && !isHeading);
    for (const block of members) if (block.isTable && placesIn(block, 'cell').length > 0) chosen.set(block, 'cell');
    for (const sort of ['equation', ...Array<'sentence'>(sentencesInClause).fill('sentence')] as const) {
      const candidates = text.filter((block) => placesIn(block, sort).length > 0);
      if (candidates.length > 0) chosen.set(random.pick(candidates), sort);
    }
  }
  return [...chosen].map(([block, sort], at) => {
    const [{ 0: old, index }, marker] = [random.pick(placesIn(block, sort)), String(97531000 + at)];
    return { block, sort, marker, xml: block.xml.slice(0, index) + marker + block.xml.slice(index + old.length) };
  });
};

const restyled = (xml: string): string =>
  xml.replace(
    /<w:r(?: [^>]*)?><w:t(?: [^>]*)?>([^<&]{2})([^<]+)<\/w:t><\/w:r>/g,
    '<w:r><w:rPr><w:b/></w:rPr><w:t xml:space="preserve">$1</w:t></w:r><w:r><w:t xml:space="preserve">$2</w:t></w:r>',
  );

const citedClauses = once(
  () => new Set(loadVectors(releaseOfNumber(Infinity).name).map(({ source }) => source.clause)),
);

const shows = ({ words }: TextEdit, { marker }: Edit): boolean =>
  words.some(({ kind, text }) => kind === 'added' && text.includes(marker));

const checkDocument = async (path: string, specification: string | undefined, scratch: string): Promise<string> => {
  const [cited, { blocks, save }] = [citedClauses(), openWordSource(path)];
  const nameOf = ({ clause }: SourceBlock): string => `${specification} ${clause}`;
  const inScope = new Set(blocks.filter((block) => cited.has(nameOf(block))));
  const edits = drawEdits([...inScope], seededRandom(seed));
  const edited = new Map(edits.map(({ block, xml }) => [block, xml]));
  const body = blocks.map((block) => edited.get(block) ?? (inScope.has(block) ? restyled(block.xml) : block.xml));
  // Only the text is compared. With a cell of every table edited, a whole diff would generate every suite again.
  const sides = await openSides(path, save(join(scratch, basename(path)), body), openOnce);
  const { clauses } = await documentScope(...sides, []).compareText([], []);

  const missed = edits.filter(
    (edit) => !clauses.some((each) => each.clause === nameOf(edit.block) && each.edits.some((one) => shows(one, edit))),
  );
  const unexpected = clauses.flatMap((each) => each.edits).filter((one) => !edits.some((edit) => shows(one, edit)));
  const faults = [
    ...(edits.length === 0 ? ['nothing was edited'] : []),
    ...missed.map(({ sort, block, marker }) => `the ${sort} ${marker} in ${nameOf(block)} does not show`),
    ...unexpected.map((one) => `no edit was made in ${JSON.stringify(one)}`),
  ];
  if (faults.length > 0) throw new Error(`${basename(path)}, seed ${seed}: ${faults.join('; ')}`);
  const counts = [...groupBy(edits, ({ sort }) => sort)].map(([sort, each]) => `${each.length} ${sort}s`);
  return `${basename(path)} shows the edits to ${counts.join(', ')} in ${clauses.length} clauses`;
};

export const check: SharedCheck = async (folder) => {
  const scratch = mkdtempSync(join(tmpdir(), 'dmrs-edits-'));
  try {
    const lines: string[] = [];
    for (const [at, path] of newestWordFiles(folder).entries()) {
      lines.push(await checkDocument(path, specifications[at], scratch));
    }
    return lines.join('; ');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
};

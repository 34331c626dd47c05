import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { textEdits } from '../../src/diff/text-edits.js';

const words = fc.array(fc.constantFrom('port', 'is', 'not', 'l_0', '(', '+', 'dmrs-Type', 'x'), {
  minLength: 1,
  maxLength: 9,
});
const text = fc.array(
  words.map((each) => each.join(' ')),
  { maxLength: 6 },
);
const paragraphs = (texts: string[]) => texts.map((each) => ({ text: each }));
const bare = (texts: string[]) => texts.join('').replaceAll(' ', '');

test('texts have edits exactly if their words differ', () => {
  const property = fc.property(text, text, (before, after) => {
    expect(textEdits(paragraphs(before), paragraphs(after)).length > 0).toBe(bare(before) !== bare(after));
  });
  fc.assert(property, { seed: 38214, numRuns: 300 });
});

test('an edit without its added words is an old paragraph, and without its removed words a new one', () => {
  const property = fc.property(text, text, (before, after) => {
    for (const edit of textEdits(paragraphs(before), paragraphs(after))) {
      const without = (kind: string) => bare(edit.words.filter((each) => each.kind !== kind).map((each) => each.text));
      if (edit.kind !== 'added') expect(before.map((each) => bare([each]))).toContain(without('added'));
      if (edit.kind !== 'removed') expect(after.map((each) => bare([each]))).toContain(without('removed'));
    }
  });
  fc.assert(property, { seed: 38214, numRuns: 300 });
});

// Word keeps a picture beside each Equation Editor or MathType object. Two readers that share no parser must agree.
import { basename } from 'node:path';
import { embeddedReader, noteReference, type Reference } from '../../../src/documents/word/embedded.js';
import { openWordFiles, type WordFile } from '../../../src/documents/word/word-files.js';
import { readXml } from '../../../src/documents/word/word-xml.js';
import { newestWordFiles } from '../copies/open-copy.js';
import type { SharedCheck } from '../main.js';

/** A picture of several lines, or of a sum with long limits, may be laid out wrongly. */
const leastAgreement = 0.99;

const equationsIn = async (file: WordFile): Promise<Reference[]> => {
  const found: Reference[] = [];
  let reference: Reference = { text: '' };
  await readXml(
    file,
    {
      open: (name, attribute) => {
        if (name === 'w:object') reference = { text: '' };
        noteReference(reference, name, attribute);
        return true;
      },
      close: (name) => name === 'w:object' && found.push({ ...reference }),
      text: () => undefined,
    },
    () => false,
  );
  return found.filter(({ program }) => program?.startsWith('Equation'));
};

export const check: SharedCheck = async (folder) => {
  let [total, agreed] = [0, 0];
  for (const path of newestWordFiles(folder)) {
    for (const file of (await openWordFiles(path)).files) {
      const read = embeddedReader(file);
      for (const reference of await equationsIn(file)) {
        const [object, picture] = [read(reference), read({ pictureId: reference.pictureId, text: '' })];
        if (typeof object !== 'string') throw new Error(`${basename(path)}: ${object.cause}`);
        total++;
        if (typeof picture === 'string' && picture.replace(/[\s\p{Cc}]/gu, '') === object.replace(/[\s\p{Cc}]/gu, ''))
          agreed++;
      }
    }
  }
  const line = `${total} equation objects are read, and ${agreed} read the same from their pictures`;
  if (!(agreed / total >= leastAgreement)) throw new Error(line);
  return line;
};

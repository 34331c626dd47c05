// The objects and pictures that a Word file keeps beside its body.
import { posix } from 'node:path';
import { SaxesParser } from 'saxes';
import { sha256Of } from '../../corpus/generate.js';
import { messageOf } from '../../errors.js';
import { once } from '../../memoized.js';
import type { Unread } from '../structure/block.js';
import { equationOfObject } from '../equations/compound-file.js';
import { inlineEquation } from '../equations/linear.js';
import { readMtef } from '../equations/mtef.js';
import { readWmf } from '../equations/wmf.js';
import type { WordFile } from './word-files.js';
import type { Attribute } from './word-xml.js';

/** The largest in the three specifications has 6 kB. */
const equationLimit = 256_000;
const partLimit = 16_000_000;

/** What the body says of an object or picture. The ids are those of relationships. */
export interface Reference {
  program?: string | undefined;
  objectId?: string | undefined;
  pictureId?: string | undefined;
  /** That of its text boxes. */
  text: string;
}

/** Copies the ids and the program's name from an element inside the object or picture. */
export const noteReference = (reference: Reference, name: string, attribute: Attribute): void => {
  if (name.endsWith(':OLEObject') || name === 'w:objectEmbed') {
    reference.objectId = attribute('id');
    reference.program = attribute('ProgID') ?? attribute('progId');
  } else if (name.endsWith(':imagedata') || name.endsWith(':blip')) {
    reference.pictureId ??= attribute('embed') ?? attribute('id');
  }
};

/** The equation as text, or why there is none. */
export type EmbeddedReader = (reference: Reference) => string | Unread;

const readTargets = ({ body, parts }: WordFile): Map<string, string> => {
  const targets = new Map<string, string>();
  const parser = new SaxesParser();
  parser.on('opentag', ({ attributes: { Id, Target, TargetMode } }) => {
    if (Id && Target && TargetMode !== 'External')
      targets.set(Id, posix.resolve('/word', Target).slice(1).toLowerCase());
  });
  const list = parts.get(`word/_rels/${posix.basename(body.name)}.rels`.toLowerCase());
  if (list) parser.write(list.readWhole(partLimit).toString()).close();
  return targets;
};

export const embeddedReader = (file: WordFile): EmbeddedReader => {
  const targets = once(() => readTargets(file));
  const known = new Map<string, string | Unread>();

  const readPart = (name: string, program: string | undefined): string | Unread => {
    const part = file.parts.get(name);
    const what = `the ${program === undefined ? 'picture' : `${program} object`} ${part?.name ?? name}`;
    if (!part) return { cause: `${what} is missing from the file` };
    const isEquation =
      program === undefined ? name.endsWith('.wmf') : /^(Equation|DSEquations|MathType)/i.test(program);
    let content: Buffer | undefined;
    try {
      content = part.readWhole(isEquation ? equationLimit : partLimit);
      if (!isEquation) return { cause: `${what} is not an equation that can be read`, digest: sha256Of(content) };
      return inlineEquation(program === undefined ? readWmf(content) : readMtef(equationOfObject(content)));
    } catch (error) {
      return { cause: `${what} cannot be read: ${messageOf(error)}`, ...(content && { digest: sha256Of(content) }) };
    }
  };

  return ({ program, objectId, pictureId, text }) => {
    if (text) return { cause: 'a drawing with text in it is not read', digest: sha256Of(text) };
    const name = targets().get(objectId ?? pictureId ?? '');
    if (!name) return { cause: 'an object or drawing has no content in the file' };
    const found = known.get(name) ?? readPart(name, objectId && (program ?? 'Equation'));
    known.set(name, found);
    return found;
  };
};

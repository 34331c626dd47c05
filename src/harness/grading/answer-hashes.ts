import { createHash, type Hash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileError } from '../../errors.js';
import { counted } from '../../text.js';
import type { HashedAnswers } from './result.js';

/** The hashes of the files that `check` reads. */
export interface AnswerHashes {
  /** The hash to feed a file's bytes to, since a pipe can be read only once. */
  readonly open: (file: string) => Hash;
  /** Takes note of what a row of `file` has under `grid`. */
  readonly addGrid: (file: string, name: unknown) => void;
  /** One entry for each file, and one for the bytes of all grids, in the order in which the rows name them. */
  readonly finish: () => Promise<HashedAnswers[]>;
}

const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile();
  } catch {
    // `grid` may be a column of the user's own, with any text in it.
    return false;
  }
};

const hashOfGrids = async (paths: readonly string[]): Promise<HashedAnswers> => {
  const hash = createHash('sha256');
  for (const path of paths) {
    try {
      for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
    } catch (error) {
      throw fileError('read', path, error);
    }
  }
  return { file: counted(paths.length, 'grid file'), sha256: hash.digest('hex') };
};

export const createAnswerHashes = (): AnswerHashes => {
  const files: { file: string; hash: Hash }[] = [];
  const grids = new Set<string>();
  return {
    open: (file) => {
      const hash = createHash('sha256');
      files.push({ file, hash });
      return hash;
    },
    addGrid: (file, name) => {
      const path = typeof name === 'string' && name && resolve(dirname(file), name.trim().replaceAll('\\', '/'));
      if (path && isFile(path)) grids.add(path);
    },
    finish: async () => [
      ...files.map(({ file, hash }) => ({ file, sha256: hash.digest('hex') })),
      ...(grids.size > 0 ? [await hashOfGrids([...grids])] : []),
    ],
  };
};

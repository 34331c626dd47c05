import { randomUUID } from 'node:crypto';
import { close, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { fileError } from '../../errors.js';

/** An append-only list of JSON values that takes a fixed amount of memory, however long it grows. */
export interface Spool<Item> extends Iterable<Item> {
  readonly push: (item: Item) => void;
}

const blockLength = 48 * 1024;
const blocksInMemory = 96;

const openFiles = new FinalizationRegistry<number>((descriptor) => close(descriptor, () => undefined));

/** The file is unlinked at once, so not even a killed process leaves it behind. */
const openNamelessFile = (): number => {
  const path = join(tmpdir(), `dmrs-conformance-${randomUUID()}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
};

/** The first `keptAsTheyAre` items are not serialized, which is only right for items of a bounded size. */
export const createSpool = <Item>(unserializedCount = 0): Spool<Item> => {
  const first: Item[] = [];
  const inMemory: string[] = [];
  const file = { descriptor: -1, blockSizes: [] as number[] };
  let pending: string[] = [];
  let pendingLength = 0;

  const writeToFile = (block: string): void => {
    try {
      if (file.descriptor < 0) {
        file.descriptor = openNamelessFile();
        openFiles.register(file, file.descriptor);
      }
      // Compressed, since the temporary folder is often in RAM and the items are much alike.
      const packed = deflateRawSync(block, { level: 1 });
      writeFileSync(file.descriptor, packed);
      file.blockSizes.push(packed.length);
    } catch (error) {
      throw fileError('write', `a temporary file in ${tmpdir()}`, error);
    }
  };

  const itemsOf = (block: string): Item[] => JSON.parse(`[${block}]`) as Item[];

  return {
    push: (item) => {
      if (first.length < unserializedCount) return void first.push(item);
      const text = JSON.stringify(item);
      pending.push(text);
      pendingLength += text.length;
      if (pendingLength < blockLength) return;
      const fitsInMemory = inMemory.length < blocksInMemory && file.descriptor < 0 && pendingLength < 2 * blockLength;
      if (fitsInMemory) inMemory.push(pending.join(','));
      else writeToFile(pending.join(','));
      pending = [];
      pendingLength = 0;
    },
    *[Symbol.iterator]() {
      yield* first;
      for (const block of inMemory) yield* itemsOf(block);
      let position = 0;
      for (const size of file.blockSizes) {
        const packed = Buffer.allocUnsafe(size);
        position += readSync(file.descriptor, packed, 0, size, position);
        yield* itemsOf(inflateRawSync(packed).toString());
      }
      yield* itemsOf(pending.join(','));
    },
  };
};

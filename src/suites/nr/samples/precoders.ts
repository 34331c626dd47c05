import { listCell, range } from '../../../reference/cells.js';
import { layerPorts, type Precoder } from '../../../reference/nr/precoding/matrix.js';
import { isRejected } from '../../../reference/answer.js';
import type { Release } from '../../../reference/release.js';
import { findTable } from '../../../reference/table.js';
import { both, product } from '../../domain.js';
import type { Random } from '../../random.js';
import { codebookTypes, hasPorts } from '../fields/precoding.js';

type Codebook = Omit<Precoder, 'tpmi'>;

const codebooks = [
  ...product<Codebook>({ srsPorts: [1, 2, 3, 4], transformPrecoding: both, layers: range(1, 4) }),
  ...product<Codebook>({ srsPorts: [8], codebookTypeUl: codebookTypes, transformPrecoding: both, layers: range(1, 8) }),
].filter(({ srsPorts, transformPrecoding, layers }) => layers <= (transformPrecoding ? 1 : srsPorts));

const highestTpmi = 304;

const codebooksOf = (release: Release): Codebook[] => codebooks.filter(({ srsPorts }) => hasPorts(release, srsPorts));

const precodersOf = (release: Release, codebook: Codebook): Precoder[] =>
  range(0, highestTpmi)
    .map((tpmi) => ({ ...codebook, tpmi }))
    .filter((precoder) => !isRejected(layerPorts(release, precoder)));

export const drawPrecoder = (release: Release, random: Random): Precoder =>
  random.pick(precodersOf(release, random.pick(codebooksOf(release))));

/** The first and last of each codebook and number of layers, and of each row of its table. */
export const printedPrecoders = (release: Release): Precoder[] =>
  codebooksOf(release).flatMap((codebook) => {
    const precoders = precodersOf(release, codebook);
    const table = findTable(release, 'pusch-precoding-matrices', codebook);
    const ends = table?.rows.map((row) => listCell(table, row, 'tpmi')).flatMap((tpmis) => [tpmis[0], tpmis.at(-1)]);
    return precoders.filter(({ tpmi }, at) => ends?.includes(tpmi) || at === 0 || precoders[at + 1]?.tpmi !== tpmi + 1);
  });

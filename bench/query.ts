import { bin, type Figure, medianSeconds, ratioFigure } from './measure.js';

const query = ['pdsch-antenna-ports', 'dmrsType=1', 'maxLength=1', 'codewords=1', 'value=11', '--release', 'rel18'];

export const benchQuery = (): Figure[] => {
  const [baseline, seconds] = medianSeconds([{ args: ['-e', '0'] }, { args: [bin, 'query', ...query] }], 21);
  return [ratioFigure('`query` ÷ `node -e 0`', seconds, baseline, 4)];
};

import { bin, type Figure, medianSeconds } from './measure.js';

const query = ['pdsch-antenna-ports', 'dmrsType=1', 'maxLength=1', 'codewords=1', 'value=11', '--release', 'rel18'];

export const benchQuery = (): Figure[] => {
  const [bare, asked] = medianSeconds([{ args: ['-e', '0'] }, { args: [bin, 'query', ...query] }], 21);
  const measured = `${(asked / bare).toFixed(2)} (${Math.round(asked * 1000)} ms ÷ ${Math.round(bare * 1000)} ms)`;
  return [{ what: '`query` ÷ `node -e 0`', measured, target: 'at most 3', isMet: asked <= 3 * bare }];
};

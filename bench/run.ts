import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatRequests } from '../src/harness/requests.js';
import { bin, type Figure, grouped, inSeconds, medianSeconds } from './measure.js';

export const benchRun = (folder: string): Figure[] => {
  const requests = formatRequests({ release: 'rel18' });
  const stdin = join(folder, 'requests.jsonl');
  writeFileSync(stdin, requests);
  const serve = [bin, 'serve', '--release', 'rel18'];
  const [alone, whole] = medianSeconds(
    [{ args: serve, stdin }, { args: [bin, 'run', '--release', 'rel18', '--', process.execPath, ...serve] }],
    9,
  );
  return [
    {
      what: `\`serve\`, ${grouped(requests.split('\n').length - 1)} rel18 requests from a file`,
      measured: inSeconds(alone),
    },
    { what: '`run` of rel18 against `serve`', measured: inSeconds(whole), target: 'under 2 s', isMet: whole < 2 },
    { what: '`run` ÷ `serve`', measured: (whole / alone).toFixed(2), target: 'at most 2', isMet: whole <= 2 * alone },
  ];
};

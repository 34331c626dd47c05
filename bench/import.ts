import { basename, join } from 'node:path';
import { bin, type Figure, inMegabytes, inSeconds, secondsAndMegabytes } from './measure.js';

export const benchImport = (folder: string, document: string): Figure[] => {
  const { seconds, megabytes } = secondsAndMegabytes({
    args: [bin, 'import', document, '--out', join(folder, 'imported')],
  });
  return [
    {
      what: `\`import\` of ${basename(document)}`,
      measured: `${inSeconds(seconds)}, ${inMegabytes(megabytes)}`,
      target: 'under 5 s and 300 MB',
      isMet: seconds < 5 && megabytes < 300,
    },
  ];
};

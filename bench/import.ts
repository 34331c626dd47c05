import { basename, join } from 'node:path';
import { bin, type Figure, inMegabytes, inSeconds, secondsAndMegabytes } from './measure.js';

/** Imports each document alone, and gives the longest time and the most memory. */
export const benchImport = (folder: string, documents: readonly string[]): Figure[] => {
  if (documents.length === 0) return [];
  const runs = documents.map((document) =>
    secondsAndMegabytes({ args: [bin, 'import', document, '--out', join(folder, basename(document))] }),
  );
  const seconds = Math.max(...runs.map((run) => run.seconds));
  const megabytes = Math.max(...runs.map((run) => run.megabytes));
  return [
    {
      what: `\`import\` of a document, the worst of ${documents.length}`,
      measured: `${inSeconds(seconds)}, ${inMegabytes(megabytes)}`,
      target: 'under 5 s and 300 MB',
      isMet: seconds < 5 && megabytes < 300,
    },
  ];
};

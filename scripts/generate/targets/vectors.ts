import { generateCorpus } from '../../../src/corpus/generate.js';
import { loadRelease, releaseNames } from '../../../src/corpus/load-release.js';
import type { Target } from '../main.js';

export const targets: readonly Target[] = releaseNames().map((name) => ({
  path: `vectors/${name}`,
  files: () =>
    new Map(
      [...generateCorpus(loadRelease(name)).files].map(([file, content]) => [`vectors/${name}/${file}`, content]),
    ),
}));

import { readProposal } from '../proposals/proposal-text.js';
import { extractTables } from '../proposals/rel18.js';
import type { SharedCheck } from '../main.js';
import { compareWithRelease } from '../tables/extracted.js';

export const check: SharedCheck = (folder) => {
  const text = readProposal(folder, 'nr-rel18-enhanced-dmrs');
  const compared = [
    compareWithRelease('draft-rel18', extractTables(text, false), 'rel17'),
    compareWithRelease('draft-rel18-proposed', extractTables(text, true), 'rel17'),
  ];
  return `cells and row status equal the contribution's: ${compared.join('; ')}`;
};

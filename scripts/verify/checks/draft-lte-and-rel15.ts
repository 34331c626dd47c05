import type { SharedCheck } from '../main.js';
import { compareWithRelease } from '../tables/extracted.js';
import { extractCoverCodes, extractSignallingProposal } from '../proposals/lte.js';
import { extractRel15Proposal } from '../proposals/rel15.js';

export const check: SharedCheck = (folder) => {
  const compared = [
    compareWithRelease('draft-lte', [...extractSignallingProposal(folder), extractCoverCodes(folder, '1')], 'lte'),
    compareWithRelease('draft-lte-revised', [extractCoverCodes(folder, '2')], 'draft-lte'),
    compareWithRelease('draft-rel15', extractRel15Proposal(folder)),
  ];
  return `cells equal the proposals': ${compared.join('; ')}`;
};

import type { SharedCheck } from '../main.js';
import { compareWithRelease } from '../lte-and-draft-tables/extracted.js';
import { extractCoverCodes, extractSignallingProposal } from '../lte-and-draft-tables/lte-proposals.js';
import { extractRel15Proposal } from '../lte-and-draft-tables/rel15-proposal.js';

export const check: SharedCheck = (folder) => {
  const compared = [
    compareWithRelease('draft-lte', [...extractSignallingProposal(folder), extractCoverCodes(folder, '1')], 'lte'),
    compareWithRelease('draft-lte-revised', [extractCoverCodes(folder, '2')], 'draft-lte'),
    compareWithRelease('draft-rel15', extractRel15Proposal(folder)),
  ];
  return `cells equal the proposals': ${compared.join('; ')}`;
};

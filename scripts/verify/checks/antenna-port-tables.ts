import { requireSameTables } from '../antenna-ports/compare.js';
import { extractDocument, pinnedDocuments } from '../antenna-ports/extract.js';
import type { SharedCheck } from '../main.js';

export const check: SharedCheck = async (folder) => {
  const counts: string[] = [];
  for (const document of pinnedDocuments(folder)) {
    const tables = await extractDocument(document);
    requireSameTables(document.release, tables);
    counts.push(`${document.release.name} ${tables.length}`);
  }
  return `tables equal to those of the release's own TS 38.212: ${counts.join(', ')}`;
};

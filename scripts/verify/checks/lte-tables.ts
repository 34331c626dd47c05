import type { SharedCheck } from '../main.js';
import { compareWithRelease } from '../tables/extracted.js';
import { extract36211 } from '../tables/ts-36211.js';
import { extract36212 } from '../tables/ts-36212.js';

export const check: SharedCheck = async (folder) => {
  const tables = [...extract36211(folder), ...(await extract36212(folder))];
  return `cells equal those of TS 36.211 and TS 36.212: ${compareWithRelease('lte', tables)}`;
};

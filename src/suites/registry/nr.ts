import { pdschAntennaPortsSuite } from '../pdsch-antenna-ports.js';
import { puschAntennaPortsSuite } from '../pusch-antenna-ports.js';
import type { Suite } from '../suite.js';

export const nrSuites: readonly Suite[] = [pdschAntennaPortsSuite, puschAntennaPortsSuite];

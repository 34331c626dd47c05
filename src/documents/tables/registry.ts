import type { TableKind } from './kind.js';
import { controlChannels } from './kinds/control-channels.js';
import { defaultAllocations } from './kinds/default-allocations.js';
import { precodingInformation } from './kinds/precoding-information.js';
import { precodingMatrixKinds } from './kinds/precoding-matrices.js';
import { ptrsPowerKinds } from './kinds/ptrs-power.js';
import { ptrsSampleKinds } from './kinds/ptrs-samples.js';
import { sriKinds } from './kinds/sri.js';
import { sentences } from './kinds/sentences.js';
import { ts38211 } from './kinds/ts-38211.js';
import { ptrsAssociation } from './kinds/ts-38212.js';
import { ts38214 } from './kinds/ts-38214.js';

/** Every kind of NR table but the antenna-port tables, which have a reader of their own beside this file. */
export const tableKinds: readonly TableKind[] = [
  ...ts38211,
  ...controlChannels,
  ptrsAssociation,
  ...ts38214,
  defaultAllocations,
  precodingInformation,
  ...sriKinds,
  ...precodingMatrixKinds,
  ...ptrsPowerKinds,
  ...ptrsSampleKinds,
  // The rest are stated in the running text.
  ...sentences,
];

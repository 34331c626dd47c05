// What kind of PUSCH it is, which decides the settings that hold for it.
import type { PuschTransmissionInput as Input } from './pusch-types.js';

export const isByDci = ({ dciFormat }: Input): boolean => dciFormat.startsWith('0_');

/** Whether the grant has the fields for antenna ports and precoding. */
export const hasPortFields = ({ dciFormat }: Input): boolean => ['0_1', '0_2', 'cg1'].includes(dciFormat);

/** Without a DCI, a configured grant has the CS-RNTI, and random access has no dedicated one. */
export const rntiTypeOf = (input: Input): Input['rntiType'] => {
  if (isByDci(input)) return input.rntiType;
  return input.dciFormat === 'cg1' ? 'CS' : 'TC';
};

/** Msg3 or msgA. */
export const isRandomAccess = (input: Input): boolean => rntiTypeOf(input) === 'TC';

export const isMsg3 = (input: Input): boolean => isRandomAccess(input) && input.dciFormat !== 'msgA';

/** TS 38.214 6.1: a retransmission is a dynamic grant. */
export const isConfiguredGrant = (input: Input): boolean => rntiTypeOf(input) === 'CS' && !input.csRetransmission;

/** TS 38.214 6.1.3. */
export const usesTransformPrecoding = (input: Input): boolean =>
  (['rar', '0_0'].includes(input.dciFormat) && !isConfiguredGrant(input) ? input.msg3TransformPrecoder : undefined) ??
  input.transformPrecoding;

/** Whether dmrs-UplinkTransformPrecoding is configured and π/2-BPSK is used. */
export const usesPi2BpskDmrs = (input: Input): boolean =>
  input.transformPrecoding && input.pi2BpskDmrs && input.modulationOrder === 1;

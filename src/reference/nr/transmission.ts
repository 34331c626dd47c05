// A transmission is a PDU handed to its mapper.
import { type Accepted, type Answer, type Citation, isRejected, type Rejected } from '../answer.js';
import type { Release } from '../release.js';
import { pdschMapper } from './mapper/pdsch.js';
import { puschMapper } from './mapper/pusch.js';
import {
  pdschMapperDefaults,
  type PdschPdu,
  type Pilots,
  puschMapperDefaults,
  type PuschPdu,
  type PuschPilots,
} from './mapper/types.js';
import type { GrantSummary, Scheduled } from './pdu/common.js';
import { schedulePdsch } from './pdu/pdsch.js';
import type { PuschTransmissionInput } from './pdu/pusch-types.js';
import { type PuschSummary, schedulePusch } from './pdu/pusch.js';
import type { PdschTransmissionInput } from './pdu/types.js';

export type Transmission = GrantSummary & Pilots;
export type PuschTransmission = PuschSummary & PuschPilots;

type Sent<Pdu, Summary, Output> = (Scheduled<Pdu, Summary> & { readonly pilots: Accepted<Output> }) | Rejected;

const send = <Pdu, Summary, Output>(
  scheduled: Scheduled<Pdu, Summary> | Rejected,
  mapper: (pdu: Pdu) => Answer<Output>,
): Sent<Pdu, Summary, Output> => {
  if ('rejected' in scheduled) return scheduled;
  const pilots = mapper(scheduled.pdu.output);
  return isRejected(pilots) ? pilots : { ...scheduled, pilots };
};

const sendPdsch = (release: Release, input: PdschTransmissionInput): Sent<PdschPdu, GrantSummary, Pilots> =>
  send(schedulePdsch(release, input), (pdu) => pdschMapper(release, { ...pdschMapperDefaults, ...pdu }));

const sendPusch = (release: Release, input: PuschTransmissionInput): Sent<PuschPdu, PuschSummary, PuschPilots> =>
  send(schedulePusch(release, input), (pdu) => puschMapper(release, { ...puschMapperDefaults, ...pdu }));

/** A PDU that its mapper rejects cannot be sent, so it is rejected too. */
const pduOf = <Pdu>(sent: Sent<Pdu, unknown, unknown>): Answer<Pdu> => ('rejected' in sent ? sent : sent.pdu);

/** The symbols and the PT-RS ports were chosen by the scheduler, so their lists cite its clauses. */
const transmissionOf = <Summary, Output>(sent: Sent<unknown, Summary, Output>): Answer<Summary & Output> => {
  if ('rejected' in sent) return sent;
  const { summary, pilots } = sent;
  const chosen = { l: summary.sources?.symbols as Citation, ptrsOnPort: summary.sources?.ptrsDmrsPorts as Citation };
  return {
    ...summary,
    output: { ...summary.output, ...pilots.output },
    sources: { ...summary.sources, ...pilots.sources, ...chosen },
  };
};

export const pdschPdu = (release: Release, input: PdschTransmissionInput): Answer<PdschPdu> =>
  pduOf(sendPdsch(release, input));

export const puschPdu = (release: Release, input: PuschTransmissionInput): Answer<PuschPdu> =>
  pduOf(sendPusch(release, input));

/** A PDSCH in one slot, from the cell, RRC and the DCI to its elements. */
export const pdschTransmission = (release: Release, input: PdschTransmissionInput): Answer<Transmission> =>
  transmissionOf(sendPdsch(release, input));

/** A PUSCH in one slot or actual repetition, from the cell, RRC and the grant to its elements before precoding. */
export const puschTransmission = (release: Release, input: PuschTransmissionInput): Answer<PuschTransmission> =>
  transmissionOf(sendPusch(release, input));

// A transmission is also asked in its two parts: the PDU, and the mapper on that PDU.
import { modelVector, type Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import type { Release } from '../../reference/release.js';
import { vectorId } from '../../suites/id.js';
import { pdschMapperSuite } from '../../suites/nr/pdsch-mapper.js';
import { pdschPduSuite } from '../../suites/nr/pdsch-pdu.js';
import { pdschTransmissionSuite } from '../../suites/nr/pdsch-transmission.js';
import { puschMapperSuite } from '../../suites/nr/pusch-mapper.js';
import { puschPduSuite } from '../../suites/nr/pusch-pdu.js';
import { puschTransmissionSuite } from '../../suites/nr/pusch-transmission.js';
import type { Suite } from '../../suites/suite.js';
import { readInput } from '../../suites/values.js';

const channels = [
  { transmission: pdschTransmissionSuite, pdu: pdschPduSuite, mapper: pdschMapperSuite },
  { transmission: puschTransmissionSuite, pdu: puschPduSuite, mapper: puschMapperSuite },
];

/** Several grants may have one PDU, which is asked once. */
const mapperVectors = (release: Release, mapper: Suite, pdus: readonly Vector[]): Vector[] => {
  const inputs = pdus.flatMap((pdu) => (isRejected(pdu) ? [] : [readInput(mapper, pdu.output)]));
  const distinct = new Map(inputs.map((input) => [vectorId(mapper, input), input]));
  return [...distinct.values()].map((input) => modelVector(release, mapper, input));
};

/** For the transmissions among `vectors`. A corpus that an earlier version imported may lack these suites. */
export const pduAndMapperVectors = (release: Release, vectors: readonly Vector[]): Vector[] =>
  channels.flatMap(({ transmission, pdu, mapper }) => {
    const pdus = vectors.flatMap(({ suite, input }) =>
      suite === transmission.name ? [modelVector(release, pdu, input)] : [],
    );
    return [...pdus, ...mapperVectors(release, mapper, pdus)].filter(({ suite }) => release.suites.includes(suite));
  });

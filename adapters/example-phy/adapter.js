// Connects a small Release 15 PHY, which shares no code with the reference model, to the harness.
//
//   npx dmrs-conformance run --release rel15 -- node adapter.js [--mistake]
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { pdschMapper, pdschMapperInputs } from './mapper.js';
import { pdschAntennaPorts, puschAntennaPorts, puschPtrsAssociation } from './ports.js';
import { pdschSymbols, puschSymbols } from './symbols.js';

const { values } = parseArgs({ options: { mistake: { type: 'boolean' } } });

const suites = {
  'pdsch-antenna-ports': pdschAntennaPorts,
  'pusch-antenna-ports': puschAntennaPorts,
  'pdsch-dmrs-symbols': (grant) => pdschSymbols(grant, { withMistake: values.mistake }),
  'pusch-dmrs-symbols': puschSymbols,
  'pusch-ptrs-association': puschPtrsAssociation,
  'pdsch-mapper': pdschMapper,
};
const inputs = { 'pdsch-mapper': pdschMapperInputs };

const replyTo = ({ hello, id, suite, input }) => {
  if (hello) {
    if (hello.release !== 'rel15') return { error: `this PHY implements rel15, not ${hello.release}` };
    return { hello: { protocol: 1, name: 'example-phy', version: '1.0', suites: Object.keys(suites), inputs } };
  }
  const output = suites[suite](input);
  return output ? { id, output } : { id, rejected: true };
};

for await (const line of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(replyTo(JSON.parse(line))));
}

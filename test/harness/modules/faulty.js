import { hang, isTrigger, rightReply, suite } from '../adapters/fake.js';

const faults = {
  throws: () => {
    throw new RangeError('row 7 is missing');
  },
  'throws later': () =>
    new Promise(() =>
      setImmediate(() => {
        throw new Error('nobody catches this');
      }),
    ),
  exits: () => process.exit(3),
  loops: hang,
  'never settles': () => new Promise(() => undefined),
  'returns nothing': () => undefined,
};

export const faultyModule = (fault) => ({
  name: 'faulty',
  suites: {
    [suite]: (input) => {
      process.stdout.write('a log without a newline');
      return isTrigger({ input }) ? faults[fault]() : rightReply({ suite, input });
    },
  },
});

// An adapter process. It wraps the reference model, so it passes by construction: it shows the protocol and proves
// nothing about the vectors. To test your own code, call it in place of `answer` and list the suites that it supports.
//
//   npx dmrs-conformance run --release rel18 -- node example-process.js
import { createInterface } from 'node:readline';
import { answer, listSuites } from 'dmrs-conformance';

let release;

const replyTo = ({ hello, id, suite, input }) => {
  if (hello) {
    release = hello.path ?? hello.release;
    return {
      hello: { protocol: 1, name: 'example (the reference model)', version: '1.0', suites: listSuites(release) },
    };
  }
  const { output } = answer(release, suite, input);
  return output ? { id, output } : { id, rejected: true };
};

createInterface({ input: process.stdin }).on('line', (line) => {
  process.stdout.write(`${JSON.stringify(replyTo(JSON.parse(line)))}\n`);
});

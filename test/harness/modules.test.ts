import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { askModule } from '../../src/harness/live/module-implementation.js';
import { root, scratch } from '../support/cli.js';
import { entry, run, suite, trigger } from './live-support.js';

describe('a module file', () => {
  test.concurrent.each([
    ['throws', { error: 'row 7 is missing' }],
    ['throws later', { exitCode: 1, stderr: expect.stringContaining('nobody catches this') }],
    ['exits', { exitCode: 3 }],
    ['loops', { error: expect.stringContaining('timed out') }],
    ['never settles', { error: expect.stringContaining('timed out') }],
    ['returns nothing', { error: 'expected the function to return an object, got nothing' }],
  ])('that %s on one vector loses only that one', async (fault, actual) => {
    const faulty = JSON.stringify(pathToFileURL(join(root, 'test/harness/modules/faulty.js')));
    const text = `import { faultyModule } from ${faulty}; export default faultyModule('${fault}');`;
    expect(await run({ module: join(scratch({ 'm.mjs': text }), 'm.mjs'), timeout: 500 })).toMatchObject({
      verdict: 'fails',
      summary: { total: entry.count, passed: entry.count - 1, errors: 1 },
      failures: [{ id: trigger, actual }],
    });
  });

  const body = `{ name: 'mine', version: '2', suites: { '${suite}': () => ({ rejected: true }) } }`;
  test.each([
    ['default.mjs', `export default ${body};`],
    ['named.mjs', `export const { name, version, suites } = ${body};`],
    ['common.cjs', `module.exports = ${body};`],
    ['compiled.cjs', `exports.__esModule = true; exports.default = ${body};`],
  ])('may be written as %s', async (name, text) => {
    const result = await run({ module: join(scratch({ [name]: text }), name) });
    expect(result.implementation).toEqual({ name: 'mine', version: '2' });
    expect(result.summary).toMatchObject({ passed: entry.invalid, failed: entry.valid });
  });

  test.concurrent.each([
    [undefined, /cannot read .*m\.mjs: no such file/],
    ['export default {', /cannot load .*SyntaxError/],
    ['throw new Error("no licence")', /cannot load .*no licence/],
    ['export default () => 1', /got no "suites" object/],
    ['export default { name: "m", suites: { a: 1 } }', /"a" is not a function/],
    ['for (;;);', /no hello/],
  ])('cannot be run if it is %j', async (text, message) => {
    const module = join(scratch(text ? { 'm.mjs': text } : {}), 'm.mjs');
    await expect(run({ module, timeout: 100 })).rejects.toThrow(message);
  });
});

describe('askModule', () => {
  const ask = (answer, input = {}) => askModule({ name: 'm', suites: { s: answer } }, { suite: 's', input }, 'rel16');

  test.each([
    [{ ports: [1] }, { output: { ports: [1] } }],
    [{ output: { ports: [1] } }, { output: { ports: [1] } }],
    [{ ports: Uint8Array.of(1, 2) }, { output: { ports: [1, 2] } }],
    [Promise.resolve({ rejected: true }), { rejected: true }],
    [{ then: (resolve) => resolve({ rejected: true }) }, { rejected: true }],
    [{ then: (_, reject) => reject(new Error('no row')) }, { error: 'no row' }],
    [{ unsupported: true }, { unsupported: true }],
    [null, { error: 'expected the function to return an object, got null' }],
    [[1], { error: 'expected the function to return an object, got [1]' }],
  ])('reads the result %j', async (result, reply) => {
    expect(await ask(() => result)).toEqual(reply);
  });

  test('passes the release, and an input that the function may change', async () => {
    const input = { ports: [0, 1] };
    const reply = await ask(({ ports }, { release }) => ({ release, last: ports.pop() }), input);
    expect(reply).toEqual({ output: { release: 'rel16', last: 1 } });
    expect(input).toEqual({ ports: [0, 1] });
  });

  test('finds no suite on the prototype', async () => {
    expect(await askModule({ name: 'm', suites: {} }, { suite: 'toString', input: {} }, 'rel16')).toEqual({
      unsupported: true,
    });
  });
});

test('an object whose promise never settles times out on that vector', async () => {
  let calls = 0;
  const answer = () => (++calls === 3 ? new Promise(() => undefined) : { rejected: true });
  const result = await run({
    implementation: { name: 'm', suites: { [suite]: answer } },
    only: 'invalid',
    timeout: 50,
  });
  expect(result.summary).toMatchObject({ passed: entry.invalid - 1, errors: 1 });
});

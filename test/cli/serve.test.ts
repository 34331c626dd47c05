import { describe, expect, test } from '@jest/globals';
import { schemaProblem } from '../../src/corpus/schema-check.js';
import { protocolSchema } from '../../src/harness/protocol/schema.js';
import { cli } from '../support/cli.js';

const suite = 'pdsch-antenna-ports';
const input = { dmrsType: 1, maxLength: 1, codewords: 1, value: 11 };
// TS 38.212 Table 7.3.1.2.2-1, value 11.
const output = { cdmGroupsWithoutData: 2, ports: [0, 2], frontLoadSymbols: 1 };
const hello = (release, protocol = 1) => ({ hello: { protocol, release } });

const serve = (args, lines) => {
  const text = lines.map((line) => (typeof line === 'string' ? line : JSON.stringify(line))).join('\r\n');
  const { status, stdout, stderr } = cli(['serve', ...args], { input: `\uFEFF${text}` });
  const replies = stdout
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
  for (const reply of replies) expect(schemaProblem(protocolSchema, reply)).toBeUndefined();
  return { status, replies, stderr };
};

describe('serve', () => {
  test('reads RRC words and hexadecimal numbers', () => {
    const words = { ...input, dmrsType: 'type1', maxLength: 'len1', value: '0x0B' };
    expect(serve(['--release', 'rel15'], [{ id: 1, suite, input: words }]).replies).toEqual([{ id: 1, output }]);
  });

  test('takes the release from the hello, and fills in defaults', () => {
    const { status, replies } = serve([], [hello('rel15'), { id: 1, suite, input }]);
    expect(replies).toMatchObject([
      { hello: { protocol: 1, suites: expect.arrayContaining([suite]) } },
      { id: 1, output },
    ]);
    expect(status).toBe(0);
  });

  test('with --release needs no hello, and echoes any id', () => {
    const requests = [
      { id: 'a/b', suite, input },
      { id: 0, suite, input: { ...input, value: 12 } },
      { id: 3, suite: 'lte-pusch-cyclic-shift', input: { field: 0, layer: 0 } },
    ];
    expect(serve(['--release', 'rel15'], requests).replies).toEqual([
      { id: 'a/b', output },
      { id: 0, rejected: true },
      { id: 3, unsupported: true },
    ]);
  });

  test('with --release answers from it whatever the hello says, and marks a draft', () => {
    expect(serve(['--release', 'draft-lte'], [hello('rel15')]).replies[0].hello.name).toMatch(
      'draft-lte (non-normative)',
    );
  });

  test.each([
    ['not JSON', 'nonsense', null, /expected a JSON object/],
    ['no id', { suite, input }, null, /expected an "id"/],
    ['no suite', { id: 1, input }, 1, /expected a "suite"/],
    ['an unknown suite', { id: 1, suite: 'x', input }, 1, /unknown suite "x"/],
    ['a wrong type', { id: 1, suite, input: { ...input, value: '11' } }, 1, /value: expected an integer/],
    ['too long a line', 'x'.repeat(2 ** 24 + 1), null, /longer than the limit/],
    ['too deep a line', `{"id":1,"input":${'['.repeat(1e5)}${']'.repeat(1e5)}}`, null, /deeper than 32/],
  ])('answers %s with an error and goes on', (_, line, id, error) => {
    const { replies } = serve(['--release', 'rel15'], [line, { id: 2, suite, input }]);
    expect(replies).toEqual([
      { id, error: expect.stringMatching(error) },
      { id: 2, output },
    ]);
  });

  test.each([
    [hello('rel99'), /unknown release "rel99"; choose from rel15/],
    [hello('rel15', 2), /expected protocol 1, got 2/],
    [{ id: 1, suite, input }, /expected a hello or --release/],
  ])('cannot go on after %j', (line, error) => {
    expect(serve([], [line])).toMatchObject({
      status: 2,
      replies: [{ error: expect.stringMatching(error) }],
      stderr: expect.stringMatching(error),
    });
  });
});

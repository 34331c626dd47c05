import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { schemaProblem } from '../../src/corpus/schema-check.js';
import { readAdapterReply } from '../../src/harness/answers/adapter-reply.js';
import { protocolSchema } from '../../src/harness/protocol/schema.js';
import { readMessage } from '../../src/harness/protocol/messages.js';
import { vectorOf } from '../support/type1-answers.js';
import { splitLines } from '../../src/harness/protocol/wire-lines.js';

const seeded = { seed: 38_212, numRuns: 300 };

const value = fc.oneof(fc.integer(), fc.boolean(), fc.string({ unit: 'grapheme' }), fc.array(fc.nat(23)));
const reply = fc.oneof(
  fc.record({ output: fc.dictionary(fc.stringMatching(/^[a-z]{1,8}$/), value) }),
  fc.constant({ rejected: true }),
  fc.constant({ unsupported: true }),
  fc.record({ error: fc.string({ minLength: 1 }) }),
);
const numbered = fc.record({ id: fc.nat(), reply });
const lineOf = ({ id, reply }) => JSON.stringify({ id, ...reply });

const replyIn = (line) => readAdapterReply(readMessage(line).body, vectorOf(0));

const split = (text, cuts, limit?) => {
  const seen = [];
  const lines = splitLines(
    { line: (line, whole) => seen.push({ line, whole }), tooLong: () => seen.push('long') },
    limit,
  );
  const ends = [...cuts.map((cut) => cut % (text.length + 1)).sort((a, b) => a - b), text.length];
  ends.forEach((end, index) => lines.push(text.slice(ends[index - 1] ?? 0, end)));
  lines.end();
  return seen;
};

describe('the protocol reader', () => {
  test('recovers every reply, whatever the chunks, line ends and log lines', () => {
    const litter = fc.constantFrom('', '\n', 'log: {"id":1,"rejected":true}\n', '{"level":"info"}\r\n', '[1]\n');
    const lines = fc.array(fc.tuple(litter, numbered));
    fc.assert(
      fc.property(
        lines,
        fc.constantFrom('\n', '\r\n'),
        fc.boolean(),
        fc.array(fc.nat()),
        (sent, newline, isEnded, cuts) => {
          const text = sent.map(([noise, each]) => noise + lineOf(each)).join(newline) + (isEnded ? newline : '');
          const read = split(text, cuts).map(({ line, whole }) => readMessage(line, whole));
          expect(read.filter(({ kind }) => kind !== 'stray')).toEqual(
            sent.map(([, each]) => ({ kind: 'reply', id: each.id, body: { id: each.id, ...each.reply } })),
          );
        },
      ),
      seeded,
    );
  });

  test('takes no reply from a line that a crash cut short', () => {
    fc.assert(
      fc.property(numbered, fc.nat(), (sent, cut) => {
        const line = lineOf(sent);
        expect(readMessage(line.slice(0, cut % line.length), false)).toEqual({ kind: 'stray' });
      }),
      seeded,
    );
  });

  test('reads a rejection only where "rejected" is set and "error" is not, and whatever it reads fits the schema', () => {
    const anything = fc.oneof(fc.boolean(), fc.jsonValue());
    const body = fc.record(
      { output: anything, rejected: anything, unsupported: anything, error: anything },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(body, (sent) => {
        const reply = replyIn(JSON.stringify({ id: 1, ...sent }));
        expect(schemaProblem(protocolSchema, { id: 1, ...reply })).toBeUndefined();
        if ('rejected' in reply) expect([Number(sent.rejected), Number(sent.error ?? 0)]).toEqual([1, 0]);
      }),
      seeded,
    );
  });

  test('never throws', () => {
    const hello = fc.jsonValue().map((each) => JSON.stringify({ hello: each }));
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.json(), hello), (line) => {
        expect(['stray', 'bad-hello']).toContain(readMessage(line).kind);
      }),
      seeded,
    );
  });

  test('reports each overlong line once and keeps the others', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 20 })), fc.array(fc.nat()), (lengths, cuts) => {
        const text = lengths.map((length) => `${'x'.repeat(length)}\n`).join('');
        const read = split(text, cuts, 10).map((each) => each.line?.length ?? each);
        expect(read).toEqual(lengths.map((length) => (length > 10 ? 'long' : length)));
      }),
      seeded,
    );
  });

  test('takes the unused members of a struct as absent', () => {
    const line = '{"id":"4","output":{"ports":[1]},"rejected":false,"unsupported":null,"error":""}';
    expect([readMessage(line).id, replyIn(line)]).toEqual([4, { output: { ports: [1] } }]);
  });

  test.each([
    [30, 'output'],
    [31, 'error'],
  ])('allows 32 levels and no more (%i lists in an output)', (lists, key) => {
    const reply = replyIn(`{"id":1,"output":{"a":${'['.repeat(lists)}${']'.repeat(lists)}}}`);
    expect(Object.keys(reply)).toEqual([key]);
  });
});

test.each([
  { id: 1 },
  { id: 1, rejected: false },
  { id: 1, output: {}, rejected: true },
  { hello: { protocol: 2, release: 'lte' } },
])('the schema refuses %j', (message) => expect(schemaProblem(protocolSchema, message)).toBeDefined());

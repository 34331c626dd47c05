import { normalizeInput } from '../../input/field-value.js';
import { loadRelease, releaseLabel, releaseNames } from '../../corpus/load-release.js';
import { toolVersion } from '../../corpus/version.js';
import { messageOf, UsageError } from '../../errors.js';
import { isRejected, type Values } from '../../reference/answer.js';
import type { Release } from '../../reference/release.js';
import { findSuite } from '../../suites/registry.js';
import type { Suite } from '../../suites/suite.js';
import { isObject, readInput } from '../../suites/values.js';
import { abridge, maxWireDepth, maxWireLine, nestsTooDeep, protocolVersion } from './messages.js';
import type { Reply } from '../grading/result.js';
import { splitLines } from './wire-lines.js';

type Body = Readonly<Record<string, unknown>>;

const releaseOfHello = (hello: unknown, fixed: Release | undefined): Release => {
  const { protocol, release, path } = isObject(hello) ? hello : ({} as Body);
  if (protocol !== protocolVersion) {
    throw new UsageError(
      `hello: expected protocol ${protocolVersion}, got ${abridge(JSON.stringify(protocol) ?? 'none')}`,
    );
  }
  if (fixed) return fixed;
  const nameOrPath = path ?? release;
  if (typeof nameOrPath === 'string') return loadRelease(nameOrPath);
  throw new UsageError(`hello: expected a release, got none; choose from ${releaseNames().join(', ')}`);
};

const helloOfModel = (release: Release): object => ({
  protocol: protocolVersion,
  name: `reference model, ${releaseLabel(release)}`,
  version: toolVersion(),
  suites: release.suites,
});

/** Nearly every request has standard values, so RRC words and other spellings are tried only if reading fails. */
const inputOf = (suite: Suite, given: unknown): Values => {
  try {
    return readInput(suite, given);
  } catch (error) {
    // JSON has numbers, so a decimal one in quotes is a mistake here, as it is in a reply.
    const values = isObject(given) ? Object.values(given) : [];
    if (values.some((value) => typeof value === 'string' && /^\d+$/.test(value))) throw error;
    return readInput(suite, normalizeInput(suite, given));
  }
};

const answerRequest = (release: Release, request: Body): Reply => {
  if (typeof request.suite !== 'string')
    return { error: `expected a "suite"; choose from ${release.suites.join(', ')}` };
  try {
    const suite = findSuite(request.suite);
    if (!release.suites.includes(suite.name)) return { unsupported: true };
    const answer = suite.answer(release, inputOf(suite, request.input));
    return isRejected(answer) ? { rejected: true } : { output: answer.output };
  } catch (error) {
    return { error: abridge(messageOf(error), 2000) };
  }
};

/** The line's object, or what is wrong with the line. */
const parseLine = (line: string): Body | string => {
  try {
    const body: unknown = JSON.parse(line);
    if (nestsTooDeep(body)) return `the line is nested deeper than ${maxWireDepth} levels`;
    if (isObject(body)) return body;
  } catch {
    // Reported below, like any other line that is not an object.
  }
  return `expected a JSON object, got ${abridge(line)}`;
};

/**
 * The reference model as an adapter: text in, reply lines out. A bad request gets an error reply. Having no release
 * to answer from gets one too, and then ends the stream with a `UsageError`.
 */
export async function* serveModel(input: AsyncIterable<string>, nameOrPath?: string): AsyncGenerator<string> {
  const fixed = nameOrPath === undefined ? undefined : loadRelease(nameOrPath);
  let release = fixed;
  let replies = '';
  let lineId: unknown = null;
  const send = (message: object): void => void (replies += `${JSON.stringify(message)}\n`);

  const lines = splitLines({
    tooLong: () => send({ id: null, error: `the line is longer than the limit of ${maxWireLine} characters` }),
    line: (line) => {
      const body = parseLine(line);
      if (typeof body === 'string') return send({ id: null, error: body });
      const id = (lineId = body.id ?? null);
      if ('hello' in body) {
        release = releaseOfHello(body.hello, fixed);
        return send({ hello: helloOfModel(release) });
      }
      if (!release) {
        throw new UsageError(
          `expected a hello or --release before a request; choose from ${releaseNames().join(', ')}`,
        );
      }
      const hasId = typeof id === 'number' || typeof id === 'string';
      send(hasId ? { id, ...answerRequest(release, body) } : { id: null, error: 'expected an "id", a number or text' });
    },
  });

  try {
    for await (const chunk of input) {
      lines.push(chunk);
      if (replies) yield replies;
      replies = '';
    }
    lines.end();
  } catch (error) {
    send({ id: lineId, error: messageOf(error) });
    yield replies;
    throw error;
  }
  if (replies) yield replies;
}

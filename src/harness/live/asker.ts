import type { Corpus } from '../../corpus/corpus.js';
import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import type { Adapter, FaultKind, Question } from './adapter.js';

/** Why no more vectors are asked. */
export interface StopReason {
  readonly on: 'suite' | 'everything';
  readonly reason: string;
}

export interface Asker {
  readonly question: (vector: Vector) => Question;
  /** Gets a reply to every question of one suite, unless it is interrupted or gives up. */
  readonly ask: (suite: string, questions: readonly Question[]) => Promise<StopReason | undefined>;
  /** Asks valid vectors of this vector's suite until one gets an output. It gives up after as many faults as a probe. */
  readonly findOutput: (near: Vector) => Promise<Question | undefined>;
}

/** A hang costs far more time than a crash, so it takes fewer of them to give up. */
const faultCost: Readonly<Record<FaultKind, number>> = { crash: 1, timeout: 8 };
const firstFaultLimit = 16;
const probeBudget = 24;

const goldenRatio = (Math.sqrt(5) - 1) / 2;

/** Valid vectors from all over a suite, ordered so that even the first few lie far apart. */
const probeVectors = (vectors: readonly Vector[]): Vector[] => {
  const valid = vectors.filter((vector) => !isRejected(vector));
  const at = (index: number): number => Math.floor(((0.999 + index * goldenRatio) % 1) * valid.length);
  return Array.from({ length: probeBudget }, (_, index) => valid[at(index)] ?? []).flat();
};

/**
 * Many faults in a row do not stop the run, since reserved values are adjacent. A few other vectors are then tried,
 * without grading, and the run stops only if those fail too.
 */
export const createAsker = (
  adapter: Adapter,
  corpus: Pick<Corpus, 'vectors'>,
  suites: readonly string[],
  signal: AbortSignal,
): Asker => {
  const lastAnswered = new Map<string, Vector>();
  let lastId = 0;
  let consecutiveFaultCost = 0;
  let faultLimit = firstFaultLimit;
  const question = (vector: Vector): Question => ({ id: ++lastId, vector });

  const firstAnswered = async (
    vectors: readonly Vector[],
    isWanted: (probe: Question) => boolean,
  ): Promise<Question | undefined> => {
    let spent = 0;
    for (const vector of vectors) {
      const probe = question(vector);
      while (!probe.reply && !signal.aborted) await adapter.advance([probe]);
      if (isWanted(probe)) return probe;
      if (probe.fault) spent += faultCost[probe.fault];
      if (spent >= probeBudget) break;
    }
    return undefined;
  };

  const answersAny = async (vectors: readonly Vector[]): Promise<boolean> =>
    (await firstAnswered(vectors, ({ fault }) => !fault)) !== undefined;

  const findOutput: Asker['findOutput'] = (near) => {
    const valid = corpus.vectors(near.suite).filter((vector) => !isRejected(vector));
    // An implementation of a few tables is likeliest to answer a row of the same one.
    const ofSameTable = valid.filter(({ source }) => source.table === near.source.table).slice(0, 1);
    return firstAnswered(
      [...ofSameTable, ...probeVectors(valid), ...valid],
      ({ reply }) => !!reply && 'output' in reply,
    );
  };

  const probe = async (suite: string, { reply }: Question): Promise<StopReason | undefined> => {
    const known = lastAnswered.get(suite);
    if (await answersAny([...(known ? [known] : []), ...probeVectors(corpus.vectors(suite))])) return undefined;
    const last = reply && 'error' in reply ? ` (${reply.error})` : '';
    const others = suites.filter((name) => name !== suite);
    const elsewhere = others.flatMap((name) => lastAnswered.get(name) ?? probeVectors(corpus.vectors(name))[0] ?? []);
    const likeliestFirst = [...lastAnswered.values()].filter((vector) => vector.suite !== suite).slice(-1);
    return (await answersAny([...likeliestFirst, ...elsewhere]))
      ? { on: 'suite', reason: `gave up on ${suite}: the adapter fails on every vector tried${last}` }
      : { on: 'everything', reason: `the adapter fails on every vector tried${last}` };
  };

  const ask: Asker['ask'] = async (suite, questions) => {
    let open = questions;
    while (open.length > 0 && !signal.aborted) {
      await adapter.advance(open);
      const settled = open.filter((each) => each.reply);
      open = open.filter((each) => !each.reply);
      for (const { fault } of settled) consecutiveFaultCost = fault ? consecutiveFaultCost + faultCost[fault] : 0;
      const answered = settled.findLast((each) => !each.fault);
      if (answered) lastAnswered.set(suite, answered.vector);
      const last = settled.at(-1);
      // With only a few left, asking them is as quick as probing.
      if (!last?.fault || consecutiveFaultCost < faultLimit || open.length * faultCost[last.fault] <= probeBudget)
        continue;
      consecutiveFaultCost = 0;
      const stop = await probe(suite, last);
      if (stop) return stop;
      faultLimit *= 2;
    }
    return undefined;
  };

  return { question, ask, findOutput };
};

import type { Corpus } from '../../corpus/corpus.js';
import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import type { Adapter, FaultKind, Question } from './adapter.js';

/** Why asking on would be a waste of time. */
export interface GivingUp {
  readonly on: 'suite' | 'everything';
  readonly reason: string;
}

export interface Asker {
  readonly question: (vector: Vector) => Question;
  /** Settles every question of one suite, unless it is interrupted or gives up. */
  readonly ask: (suite: string, questions: readonly Question[]) => Promise<GivingUp | undefined>;
}

/** A hang costs far more time than a crash, so it takes fewer of them to give up. */
const cost: Readonly<Record<FaultKind, number>> = { crash: 1, timeout: 8 };
const firstPatience = 16;
const probeBudget = 24;

const goldenRatio = (Math.sqrt(5) - 1) / 2;

/** Valid vectors from all over a suite; however few are taken from the front, they lie far apart. */
const spreadOver = (vectors: readonly Vector[]): Vector[] => {
  const valid = vectors.filter((vector) => !isRejected(vector));
  const at = (index: number): number => Math.floor(((0.999 + index * goldenRatio) % 1) * valid.length);
  return Array.from({ length: probeBudget }, (_, index) => valid[at(index)] ?? []).flat();
};

/**
 * A long run of faults is no reason to stop: reserved values come in runs. It is a reason to try a few other vectors,
 * whose answers are not graded, and to stop only if those fail too.
 */
export const createAsker = (
  adapter: Adapter,
  corpus: Corpus,
  suites: readonly string[],
  signal: AbortSignal,
): Asker => {
  const lastAnswered = new Map<string, Vector>();
  let lastId = 0;
  let streak = 0;
  let patience = firstPatience;
  const question = (vector: Vector): Question => ({ id: ++lastId, vector });

  const answersAny = async (vectors: readonly Vector[]): Promise<boolean> => {
    let spent = 0;
    for (const vector of vectors) {
      const probe = question(vector);
      while (!probe.reply && !signal.aborted) await adapter.advance([probe]);
      if (!probe.fault) return true;
      spent += cost[probe.fault];
      if (spent >= probeBudget) break;
    }
    return false;
  };

  const probe = async (suite: string, { reply }: Question): Promise<GivingUp | undefined> => {
    const known = lastAnswered.get(suite);
    if (await answersAny([...(known ? [known] : []), ...spreadOver(corpus.vectors(suite))])) return undefined;
    const last = reply && 'error' in reply ? ` (${reply.error})` : '';
    const others = suites.filter((name) => name !== suite);
    const elsewhere = others.flatMap((name) => lastAnswered.get(name) ?? spreadOver(corpus.vectors(name))[0] ?? []);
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
      for (const { fault } of settled) streak = fault ? streak + cost[fault] : 0;
      const answered = settled.findLast((each) => !each.fault);
      if (answered) lastAnswered.set(suite, answered.vector);
      const last = settled.at(-1);
      // With only a few left, asking them is as quick as probing.
      if (!last?.fault || streak < patience || open.length * cost[last.fault] <= probeBudget) continue;
      streak = 0;
      const givingUp = await probe(suite, last);
      if (givingUp) return givingUp;
      patience *= 2;
    }
    return undefined;
  };

  return { question, ask };
};

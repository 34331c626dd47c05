import type { Conditions } from './caption.js';
import { leftOut, type Report } from '../../import/problem.js';

export const [pdsch, pusch] = ['pdsch-antenna-ports', 'pusch-antenna-ports'] as const;
export type Kind = typeof pdsch | typeof pusch;

/** The inputs that choose a table, in the order of index.json. */
const fields: Readonly<Record<Kind, { readonly required: readonly string[]; readonly flags: readonly string[] }>> = {
  [pdsch]: { required: ['dmrsType', 'maxLength', 'twoTciStates'], flags: ['dmrsTypeEnh'] },
  [pusch]: {
    required: ['transformPrecoding', 'dmrsType', 'maxLength', 'rank'],
    flags: ['dmrsTypeEnh', 'pi2Bpsk', 'multipanelSdm'],
  },
};

/** Only the uplink's captions speak of the transform precoder or a rank. */
export const kindOf = (conditions: Conditions): Kind =>
  'transformPrecoding' in conditions || 'rank' in conditions ? pusch : pdsch;

/** The conditions in their fixed order, if they are those that a table of this kind must have. */
export const completeConditions = (kind: Kind, stated: Conditions, report: Report): Conditions | undefined => {
  // The transform precoder carries one layer (TS 38.211 6.3.1.4), so its captions give no rank.
  const conditions: Conditions = stated.transformPrecoding ? { rank: 1, ...stated } : stated;
  const { required, flags } = fields[kind];
  const missing = required.filter((name) => !(name in conditions));
  const foreign = Object.keys(conditions).find((name) => !required.includes(name) && !flags.includes(name));
  if (missing.length > 0 || foreign) {
    const fault = foreign ? `gives ${foreign}, which ${kind} does not have` : `does not give ${missing.join(' or ')}`;
    report('unknown-caption', `the caption ${fault}; ${leftOut}`);
    return undefined;
  }
  const order = [...required, ...flags];
  return Object.fromEntries(Object.entries(conditions).sort(([a], [b]) => order.indexOf(a) - order.indexOf(b)));
};

/** Whether some input meets both. */
export const shareInputs = (left: Conditions, right: Conditions): boolean =>
  Object.entries(left).every(([name, value]) => (right[name] ?? value) === value);

/** A table that is silent on a flag is for the flag being off, where another table takes its inputs with the flag on. */
export const narrowBeside = (kind: Kind, own: Conditions, others: readonly Conditions[]): Conditions => {
  const rivals = others.filter((other) => shareInputs(own, other));
  const taken = fields[kind].flags.filter((flag) => !(flag in own) && rivals.some((rival) => rival[flag] === true));
  return { ...own, ...Object.fromEntries(taken.map((flag) => [flag, false])) };
};

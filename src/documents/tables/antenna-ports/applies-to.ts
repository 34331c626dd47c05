import type { Table } from '../../../reference/table.js';
import type { Conditions } from './caption.js';
import { leftOut, type Report } from '../problem.js';

export const [pdsch, pusch] = ['pdsch-antenna-ports', 'pusch-antenna-ports'] as const;
export type Kind = typeof pdsch | typeof pusch;

export const isAntennaPortKind = (kind: string): kind is Kind => kind === pdsch || kind === pusch;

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

// The transform precoder carries one layer (TS 38.211 6.3.1.4), so its captions give no rank.
const withRank = (stated: Conditions): Conditions => (stated.transformPrecoding ? { rank: 1, ...stated } : stated);

export const missingConditions = (kind: Kind, stated: Conditions): string[] =>
  fields[kind].required.filter((name) => !(name in withRank(stated)));

/** The conditions in their fixed order, if they are those that a table of this kind must have. */
export const completeConditions = (kind: Kind, stated: Conditions, report: Report): Conditions | undefined => {
  const conditions = withRank(stated);
  const { required, flags } = fields[kind];
  const missing = missingConditions(kind, stated);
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

/** Adds `flag: false` where the table has no condition on a flag, and another table has the same inputs with it on. */
export const withFlagsOff = (kind: Kind, own: Conditions, others: readonly Conditions[]): Conditions => {
  const overlapping = others.filter((other) => shareInputs(own, other));
  const taken = fields[kind].flags.filter(
    (flag) => !(flag in own) && overlapping.some((conflicting) => conflicting[flag] === true),
  );
  return { ...own, ...Object.fromEntries(taken.map((flag) => [flag, false])) };
};

export const conditionsOf = ({ appliesTo }: Table): Conditions => appliesTo as Conditions;

/** Whether a caption's conditions match a known table's. A flag that the table does not name is off. */
export const agreesWith = (stated: Conditions, known: Table): boolean =>
  Object.entries(stated).every(([name, value]) => (conditionsOf(known)[name] ?? false) === value);

/** A release's table, less the inputs that the document's tables take. Undefined if they conflict. */
export const withoutInputsOf = (kind: Kind, table: Table, others: readonly Table[]): Table | undefined => {
  const overlapping = others.map(conditionsOf).filter((other) => shareInputs(conditionsOf(table), other));
  if (overlapping.length === 0) return table;
  const appliesTo = withFlagsOff(kind, conditionsOf(table), overlapping);
  return overlapping.some((conflicting) => shareInputs(appliesTo, conflicting)) ? undefined : { ...table, appliesTo };
};

// Mistakes that real stacks have shipped in PDSCH and PUSCH, each as a change to the right answers of rel16.
import { literalQpsk, upTo } from './pilots.js';
import { dmrsIn, gold, pdsch, ptrsIn, pusch, withPtrs } from './transmissions.js';

const without = (dciFormat: string, more) => ({ dciFormat, antennaPorts: undefined, ...more });

/** The loop over whole vectors of 16 pilots forgets Δ, and the loop over the rest does not. */
const sixteenWide = (_, output) => {
  const perSymbol = output.k.length / output.ports.length / output.symbols.length;
  const inVector = (at: number) => at % perSymbol < perSymbol - (perSymbol % 16);
  const isType1 = output.k[1] - output.k[0] === 2;
  return { ...output, k: output.k.map((k, at) => (isType1 && inVector(at) ? k - (k % 2) : k)) };
};

/** r(m) for m = 4 · CRB + ⌊k mod 12 / 2⌋, where type 1 has six pilots in a resource block. */
const ptrsByTypeTwoCount = (input, output) => {
  if (output.ptrsK.length === 0 || input.dmrsType === 2 || input.perCdmGroupInit) return output;
  const { scramblingId, nScid, symbols } = output;
  const symbol = (input.extendedCyclicPrefix ? 12 : 14) * input.slot + symbols[0];
  const values = gold(
    symbol,
    scramblingId,
    output.ptrsK.map((k) => 4 * Math.floor(k / 12) + Math.floor((k % 12) / 2)),
    nScid,
  );
  return { ...output, ptrsRe: values.map(([re]) => re), ptrsIm: values.map(([, im]) => im) };
};

/** `wrong` gets an input, its right output or the rule that rejects it, and the model for other inputs. `where` picks the part of the corpus
 * that is run, to save time. */
export const mistakes = [
  {
    name: 'identity 0 where none is configured',
    suite: 'pusch-transmission',
    actual: () => dmrsIn(pusch(without('0_0', { physCellId: 7 })), 2).values,
    right: literalQpsk(5898254, upTo(6)),
    where: ['dciFormat=0_0'],
    wrong: (input, _, model) => model({ scramblingId0: 0, ...input }),
  },
  {
    name: 'reference point at the start of the BWP',
    suite: 'pdsch-transmission',
    actual: () =>
      dmrsIn(pdsch(without('1_0', { rntiType: 'RA', searchSpace: 'type1', bwpStartPrb: 10, startPrb: 12 })), 2),
    right: { k: [144, 146, 148, 150, 152, 154], values: gold(2, 1, [72, 73, 74, 75, 76, 77]) },
    where: ['rntiType=RA'],
    wrong: (input, output, model) => {
      const { re, im } = model({ ...input, bwpStartPrb: 0, startPrb: input.startPrb - input.bwpStartPrb });
      return { ...output, re, im };
    },
  },
  ...[
    { suite: 'pdsch-transmission', actual: () => pdsch({ antennaPorts: 5, prbs: 51 }).k },
    { suite: 'pusch-transmission', actual: () => pusch({ antennaPorts: 4, prbs: 51 }).k },
  ].map((direction) => ({
    ...direction,
    name: 'a 16-wide loop misplaces the second comb',
    right: upTo(306).map((n) => 2 * n + 1),
    where: ['additionalPosition=0'],
    wrong: sixteenWide,
    atLeast: 20,
  })),
  {
    name: "msgA's CDM group field read as a count",
    suite: 'pusch-transmission',
    actual: () => pusch(without('msgA', { msgACdmGroup: 1, msgANrofPorts: 0 })).ports,
    right: [2],
    where: ['msgACdmGroup=1'],
    wrong: (input, output, model) => (input.msgACdmGroup === 1 ? model({ ...input, msgACdmGroup: 0 }) : output),
  },
  {
    name: 'two CDM groups for a short Msg3',
    suite: 'pusch-transmission',
    actual: () => pusch(without('rar', { mappingType: 'B', length: 2 })).cdmGroupsWithoutData,
    right: 1,
    where: ['dciFormat=rar'],
    wrong: (_, output) => ({ ...output, cdmGroupsWithoutData: 2 }),
  },
  {
    name: 'DM-RS of a shortened grant lands on CSI-RS',
    suite: 'pdsch-transmission',
    actual: () => pdsch(without('1_0', { length: 12, csiRsSymbols: [9], csiRsSubcarriers: [0] })),
    right: 'dmrs-on-csi-rs',
    rule: 'dmrs-on-csi-rs',
    where: ['dciFormat=1_0'],
    wrong: (input, output, model) => (input.length < 13 ? model({ ...input, csiRsSymbols: [] }) : output),
  },
  {
    name: "PT-RS values indexed with type 2's pilot count",
    suite: 'pdsch-transmission',
    actual: () => ptrsIn(pdsch({ ...withPtrs, resourceElementOffset: 1 }), 0),
    right: { k: [2, 26], values: gold(2, 1, [1, 13]) },
    where: ['resourceElementOffset=1'],
    wrong: ptrsByTypeTwoCount,
  },
  {
    name: 'PT-RS elements counted as data',
    suite: 'pusch-transmission',
    actual: () => pusch(withPtrs).dataRes,
    right: 598,
    where: ['prbs=4'],
    wrong: (_, output) => ({ ...output, dataRes: output.dataRes + output.ptrsK.length }),
  },
];

import type { Symbols } from '../../reference/nr/symbols/positions.js';
import { firstHopLength, puschDmrsSymbols, type PuschSymbolsInput } from '../../reference/nr/symbols/pusch.js';
import { both, drawPoint, drawUntil } from '../domain.js';
import { flag } from '../field.js';
import { anyInput, defineSuite, type Suite } from '../suite.js';
import { dmrsType, dmrsTypeEnh } from './fields/port.js';
import { allocationTraits, dmrsSymbols, intraSlotHopping, layoutFields } from './fields/time.js';
import { hasRelevantTypeAPosition, isAllowed, layoutAxes, layoutsOf } from './samples/layouts.js';

const withoutMsgA = { msgA: false, dmrsType: 1, dmrsTypeEnh: false };

/** No table serves double-symbol DM-RS with hopping, which one allocation of each mapping type shows. */
const isSampledWithHopping = ({ frontLoadSymbols, length, additionalPosition }: PuschSymbolsInput): boolean =>
  frontLoadSymbols === 1 || (length === 14 && additionalPosition < 2);

const msgACases = (input: PuschSymbolsInput): Partial<PuschSymbolsInput>[] => {
  const { startSymbol, length, additionalPosition, frontLoadSymbols } = input;
  if (input.extendedCyclicPrefix || ![0, 5].includes(startSymbol) || ![4, 8, 9, 14].includes(length)) return [];
  if (length < 14 || additionalPosition > 0 || frontLoadSymbols === 2) return [{ msgA: true }];
  return [{ msgA: true }, { msgA: true, dmrsType: 2 }, { msgA: true, dmrsTypeEnh: true }, { dmrsType: 2 }];
};

export const puschDmrsSymbolsSuite: Suite = defineSuite<PuschSymbolsInput, Symbols>({
  name: 'pusch-dmrs-symbols',
  about:
    'The symbols that carry PUSCH DM-RS (TS 38.211 6.4.1.1.3), and the allocations that TS 38.214 6.1.2.1 allows for repetition type A.',
  coverage:
    'exhaustive over every allowed allocation and DM-RS setting, with and without hopping, with invalid ones just outside; msgA at four lengths',
  input: {
    ...layoutFields,
    intraSlotHopping,
    msgA: {
      tag: 'msga',
      shape: flag,
      default: false,
      needs: 'msgA',
      about:
        'A msgA PUSCH, with no guard period between hops. additionalPosition is then msgA-DMRS-AdditionalPosition.',
    },
    dmrsType: { ...dmrsType, default: 1, about: 'dmrs-Type. It moves no symbol; msgA allows only type 1.' },
    dmrsTypeEnh: { ...dmrsTypeEnh, needs: 'dmrsTypeEnh', about: 'Enhanced multiplexing, which msgA does not allow.' },
  },
  output: { symbols: dmrsSymbols },
  answer: puschDmrsSymbols,
  traits: (input) => (input.intraSlotHopping ? { l_d: firstHopLength(input.length) } : allocationTraits(input)),
  domain: (release) => {
    const plain = layoutsOf(release, 'pusch').map((layout) => ({ ...layout, ...withoutMsgA, intraSlotHopping: false }));
    const relevant = plain.filter(hasRelevantTypeAPosition);
    const hopping = relevant.filter(isSampledWithHopping).map((input) => ({ ...input, intraSlotHopping: true }));
    const msgA = [...relevant, ...hopping]
      .filter((input) => isAllowed(release, 'pusch', input))
      .flatMap((input) => msgACases(input).map((change) => ({ ...input, ...change })));
    return [...plain, ...hopping, ...msgA];
  },
  draw: (release, random) => {
    const axes = {
      ...layoutAxes,
      intraSlotHopping: both,
      msgA: [false, false, true],
      dmrsType: [1, 1, 2],
      dmrsTypeEnh: [false, false, true],
    };
    return drawUntil(
      () => drawPoint<PuschSymbolsInput>(axes, random),
      (input) => isAllowed(release, 'pusch', input),
    );
  },
  admits: anyInput,
});

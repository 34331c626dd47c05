import { describeText, loosePattern } from '../../structure/block.js';
import { type Caption, isVoid } from '../../structure/caption.js';

/** Input values by the suites' field names. */
export type Conditions = Readonly<Record<string, number | boolean>>;

const subject = loosePattern('^(?:DM RS )?Antenna port(?: \\(s\\)|s)?');

export const isAboutAntennaPorts = ({ title }: Caption): boolean => subject.test(title) && !isVoid(title);

const suffix = '(?: r\\d\\d)?';
const configured = `${suffix} (?:is )?(not )?configured`;
const pi2Bpsk =
  `dmrs Uplink Transform Precoding${suffix} and tp pi2 BPSK are both configured` +
  ' (?:,|and|, and)? (?:π|pi|p|\uF070) / 2 BPSK modulation is used';

type Phrase = readonly [pattern: string, meaning: (captured: string | undefined) => Conditions];

const phrases: readonly Phrase[] = [
  ['\\( 1000 \\+ DM RS ports? \\)', () => ({})],
  ['transform precod(?:er|ing) (?:is )?(en|dis)abled', (state) => ({ transformPrecoding: state?.length === 2 })],
  [`(except that )?${pi2Bpsk}`, (except) => ({ pi2Bpsk: !except })],
  // Table 7.3.1.1.2-19B has the parameter's former name and its present one, run together.
  [`(?:enhanced dmrs Type|dmrs Type Enh){1,2}${configured}`, (not) => ({ dmrsTypeEnh: !not })],
  [`multipanel Scheme SDM${configured}`, (not) => ({ multipanelSdm: !not })],
  [
    `multipanel Scheme${suffix} (?:=|(?:is )?(not )?(?:configured |set )?(?:to|as)) ['"‘“]?sdm Scheme['"’”]?`,
    (not) => ({ multipanelSdm: !not }),
  ],
  ['dmrs Type = e Type ([12])(?!\\d)', (type) => ({ dmrsType: Number(type), dmrsTypeEnh: true })],
  ['dmrs Type = (?:type )?([12])(?!\\d)', (type) => ({ dmrsType: Number(type) })],
  ['max Length = (?:len )?([12])(?!\\d)', (length) => ({ maxLength: Number(length) })],
  ['(?<!max)rank = ([1-8])(?!\\d)', (rank) => ({ rank: Number(rank) })],
];

interface ParsedCaption {
  readonly conditions: Conditions;
  /** What the caption says beyond `conditions`. */
  readonly faults: readonly string[];
  /** Conditions that an unknown parameter is not configured. No input configures it, so they hold for them all. */
  readonly alwaysTrue: readonly string[];
}

/** Every word must be understood: a skipped condition would put the table's rows under the wrong inputs. */
export const readConditions = ({ title }: Caption): ParsedCaption => {
  const conditions: Record<string, number | boolean> = {};
  const [faults, alwaysTrue]: [string[], string[]] = [[], []];
  let rest = title.replace(subject, '');
  for (const [pattern, meaning] of phrases) {
    rest = rest.replace(loosePattern(pattern, 'g'), (_, captured: unknown) => {
      for (const [name, value] of Object.entries(meaning(typeof captured === 'string' ? captured : undefined))) {
        if ((conditions[name] ??= value) !== value) faults.push(`the caption gives ${name} two values`);
      }
      return ',';
    });
  }
  for (const part of rest.split(/[,;]/)) {
    const unknown = part.replace(/^(?:[ .:]|(?:and|if|when|with|for)(?= |$))+|[ .]$/gi, '').trim();
    const list = /^[\w-]+ is not configured$/i.test(unknown) ? alwaysTrue : faults;
    if (unknown) list.push(`unknown condition in the caption: ${describeText(unknown)}`);
  }
  return { conditions, faults, alwaysTrue };
};

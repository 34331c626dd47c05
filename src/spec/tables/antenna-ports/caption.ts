import { describeText, loosely, tidy } from '../../document/block.js';
import { leftOut, type Report } from '../../import/problem.js';

export interface Caption {
  readonly number: string;
  readonly title: string;
}

/** Input values by the suites' field names. */
export type Conditions = Readonly<Record<string, number | boolean>>;

const subject = loosely('^(?:DM RS )?Antenna port(?: \\(s\\)|s)?');

/** The colon may be missing, and the title glued to the number. */
export const readCaption = (text: string): Caption | undefined => {
  const match =
    /^Table ?([A-Z\d]{1,3}(?:\.\w{1,4}){0,8}) ?- ?(\w{1,6}?(?:-\d{1,3})?)(?=Antenna|Void|[^\w-]|-\D|$)/i.exec(
      tidy(text),
    );
  if (!match) return undefined;
  return { number: `${match[1]}-${match[2]}`, title: match.input.slice(match[0].length).replace(/^[ :.-]+/, '') };
};

export const isVoid = (text: string): boolean => /(^|[ (])void\)?\.?$/i.test(text);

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
  [`multipanel Scheme${configured} (?:to|as) ['"‘“]?sdm Scheme['"’”]?`, (not) => ({ multipanelSdm: !not })],
  ['dmrs Type = e Type ([12])(?!\\d)', (type) => ({ dmrsType: Number(type), dmrsTypeEnh: true })],
  ['dmrs Type = (?:type )?([12])(?!\\d)', (type) => ({ dmrsType: Number(type) })],
  ['max Length = (?:len )?([12])(?!\\d)', (length) => ({ maxLength: Number(length) })],
  ['(?<!max)rank = ([1-8])(?!\\d)', (rank) => ({ rank: Number(rank) })],
];

export interface CaptionReading {
  readonly conditions: Conditions;
  /** False if the caption says more than `conditions` do. */
  readonly understood: boolean;
}

/** Every word has to be accounted for: a condition passed over would put the table's rows under the wrong inputs. */
export const readConditions = ({ title }: Caption, report: Report): CaptionReading => {
  const conditions: Record<string, number | boolean> = {};
  let understood = true;
  const refuse = (message: string): void => {
    understood = false;
    report('unknown-caption', `${message}; ${leftOut}`);
  };
  let rest = title.replace(subject, '');
  for (const [pattern, meaning] of phrases) {
    rest = rest.replace(loosely(pattern, 'g'), (_, captured: unknown) => {
      for (const [name, value] of Object.entries(meaning(typeof captured === 'string' ? captured : undefined))) {
        if ((conditions[name] ??= value) !== value) refuse(`the caption gives ${name} two values`);
      }
      return ',';
    });
  }
  for (const part of rest.split(/[,;]/)) {
    const unknown = part.replace(/^(?:[ .:]|(?:and|if|when|with|for)(?= |$))+|[ .]$/gi, '').trim();
    if (/^[\w-]+ is not configured$/i.test(unknown)) {
      // No input of the suites configures it, so the condition holds for them all.
      report('unknown-caption', `unknown condition ${describeText(unknown)} in the caption; it is taken to hold`);
    } else if (unknown) {
      refuse(`unknown condition in the caption: ${describeText(unknown)}`);
    }
  }
  return { conditions, understood };
};

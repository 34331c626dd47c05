// What every format says about a run as a whole, as plain text.
import { releaseLabel } from '../../corpus/load-release.js';
import { toolVersion } from '../../corpus/version.js';
import type { HashedAnswers, Implementation, RunResult, StaleEntry } from '../../harness/grading/result.js';
import { crashesRepeatedly } from '../../harness/grading/verdict.js';
import { clip, counted, formatCount } from '../../text.js';
import { coverageText } from './verdicts.js';

/** Of all four report files. It rises only when a reader of the earlier version would misread them. */
export const reportFormatVersion = 1;

const nameLabel = ({ name, version }: Implementation): string =>
  clip(name, 200) + (version ? ` ${clip(version, 80)}` : '');

export const corpusLabel = ({ corpus }: RunResult): string =>
  releaseLabel({ name: clip(corpus.release, 200), normative: corpus.normative });

export const headline = (result: RunResult): string =>
  `${nameLabel(result.record?.device ?? result.implementation)} against ${corpusLabel(result)}`;

const readingPhrases = {
  main: 'the main reading of',
  other: 'the other reading of',
  both: 'both readings of',
} as const;
const versionPhrases = {
  main: 'the version that the vectors cite, not the later',
  other: 'the later version',
  both: 'both the version that the vectors cite and the later',
} as const;

/** Which reading or version the implementation follows, where its passed vectors show it. */
export const readingsText = ({ readings }: RunResult): string =>
  (['other', 'both', 'main'] as const)
    .flatMap((side) => {
      const own = readings.filter(({ follows }) => follows === side);
      return [
        [versionPhrases[side], own.flatMap(({ version }) => version ?? [])] as const,
        [readingPhrases[side], own.flatMap(({ version, reading }) => (version ? [] : reading))] as const,
      ];
    })
    .flatMap(([phrase, names]) => (names.length > 0 ? `${phrase} ${names.join(', ')}` : []))
    .join('; ');

const limited = <Item>(items: readonly Item[], limit: number, text: (item: Item) => string): string[] => [
  ...items.slice(0, limit).map((item) => clip(text(item), 1000)),
  ...(items.length > limit ? [`${formatCount(items.length - limit)} more; the JSON report lists them all`] : []),
];

const mostAnswerFiles = 50;

const answersFacts = (answers: readonly HashedAnswers[]): [string, string][] =>
  limited(answers, mostAnswerFiles, ({ file, sha256 }) => (file ? `${sha256} (${file})` : sha256)).map((text, at) => [
    answers.length > 1 ? `Answers ${at + 1} SHA-256` : 'Answers SHA-256',
    text,
  ]);

/** Label and text. */
export const factsOf = (result: RunResult): [string, string][] => {
  const { corpus, selection, durationMs, record } = result;
  const known = record?.knownFailures;
  return Object.entries({
    Device: record?.device?.name,
    'Device version': record?.device?.version,
    Implementation: nameLabel(result.implementation),
    Date: record?.date,
    Release: corpusLabel(result),
    Specifications: Object.entries(corpus.specifications)
      .map((entry) => entry.join(' '))
      .join(', '),
    'Corpus version': corpus.corpusVersion,
    'Corpus SHA-256': corpus.sha256,
    'Graded by': `dmrs-conformance ${toolVersion()}`,
    ...Object.fromEntries(answersFacts(record?.answers ?? [])),
    'Known failures':
      known && `${known.file}${known.updated ? ', updated by this run' : `, entries with SHA-256 ${known.sha256}`}`,
    Selection: selection.join(' ') || 'the whole release',
    Coverage: coverageText(result),
    Follows: readingsText(result),
    Duration: `${(durationMs / 1000).toFixed(2)} s`,
  }).flatMap(([label, text]) => (text ? [[label, clip(text, 2000)]] : []));
};

export interface Remark {
  readonly label: string;
  readonly text: string;
  /** Whether it is a reason why the run does not conform. */
  readonly failsRun: boolean;
}

const staleReasons: Readonly<Record<StaleEntry['reason'], string>> = {
  'now-passes': 'now passes',
  'matches-nothing': 'matches nothing',
  'fails-differently': 'fails differently',
  'now-supported': 'is now supported, at least in part',
};

/** All that a reader must know besides the failures, with at most `limit` of a kind. */
export const remarksOf = (result: RunResult, limit: number): Remark[] => {
  const { inconclusive, shortfall, stopped, staleEntries, notices, corpus } = result;
  const remarks = (label: string, failsRun: boolean, texts: readonly (string | false | undefined)[]): Remark[] =>
    texts.flatMap((text) => (text ? [{ label, text, failsRun }] : []));
  return [
    ...remarks('Stopped early', true, [
      stopped && `${clip(stopped.reason, 1000)}; ${counted(stopped.notRun, 'vector')} not run`,
    ]),
    ...remarks('Inconclusive', true, [inconclusive && clip(inconclusive, 1000)]),
    ...remarks('Crashes', true, [
      crashesRepeatedly(result) &&
        `the adapter crashed ${formatCount(result.unrepeatedCrashes ?? 0)} times on vectors that it answered when asked again`,
    ]),
    ...remarks('Not complete', true, [shortfall && clip(shortfall, 1000)]),
    ...remarks(
      'Stale known failure',
      true,
      limited(
        staleEntries,
        limit,
        ({ entry, line, reason }) => `${clip(entry, 400)} (line ${line}) ${staleReasons[reason]}`,
      ),
    ),
    ...remarks('Non-normative', false, [
      !corpus.normative && 'these vectors are not those of a published specification',
    ]),
    ...remarks('Notice', false, limited(notices, limit, String)),
  ];
};

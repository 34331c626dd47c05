// What every format says about a run as a whole, as plain text.
import { releaseLabel } from '../../corpus/load-release.js';
import type { Counts, RunResult, StaleEntry, TableTally } from '../../harness/result.js';
import { clip, counted, formatCount } from '../../text.js';

/** Of all four report files. It rises only when a reader of the earlier version would go wrong. */
export const reportFormatVersion = 1;

const verdictWords: Readonly<Record<RunResult['verdict'], string>> = {
  conforms: 'CONFORMS',
  fails: 'FAILS',
  inconclusive: 'INCONCLUSIVE',
};

/** A run that was cut short does not conform, but nothing in it need have failed. */
export const verdictText = ({ verdict, stopped, summary }: RunResult): string =>
  verdict === 'fails' && stopped && summary.failed + summary.errors === 0 ? 'INCOMPLETE' : verdictWords[verdict];

export const implementationLabel = ({ implementation: { name, version } }: RunResult): string =>
  clip(name, 200) + (version ? ` ${clip(version, 80)}` : '');

export const corpusLabel = ({ corpus }: RunResult): string =>
  releaseLabel({ name: clip(corpus.release, 200), normative: corpus.normative });

export const headline = (result: RunResult): string => `${implementationLabel(result)} against ${corpusLabel(result)}`;

export const countNames = ['passed', 'failed', 'errors', 'unsupported', 'known'] as const;

export const addCounts = (all: readonly Counts[]): Counts => {
  const sum = { total: 0, passed: 0, failed: 0, errors: 0, unsupported: 0, known: 0 };
  for (const counts of all) for (const name of ['total', ...countNames] as const) sum[name] += counts[name];
  return sum;
};

export const byValidity = (tallies: readonly TableTally[]): Pick<TableTally, 'valid' | 'invalid'> => ({
  valid: addCounts(tallies.map(({ valid }) => valid)),
  invalid: addCounts(tallies.map(({ invalid }) => invalid)),
});

export const talliesBySuite = ({ tables }: RunResult): [string, TableTally[]][] =>
  [...new Set(tables.map(({ suite }) => suite))].map((name) => [name, tables.filter(({ suite }) => suite === name)]);

/** `12 valid vectors: 11 passed, 1 failed`. */
export const countsText = (counts: Counts, noun = 'vector'): string => {
  const parts = countNames
    .filter((name) => name === 'passed' || counts[name] > 0)
    .map((name) => {
      if (name === 'errors') return counted(counts.errors, 'error');
      return name === 'known' ? counted(counts.known, 'known failure') : `${formatCount(counts[name])} ${name}`;
    });
  return `${counted(counts.total, noun)}: ${parts.join(', ')}`;
};

/** Label and text. */
export const factsOf = (result: RunResult): [string, string][] => {
  const { corpus, selection, durationMs } = result;
  return Object.entries({
    Implementation: implementationLabel(result),
    Release: corpusLabel(result),
    Specifications: Object.entries(corpus.specifications)
      .map((entry) => entry.join(' '))
      .join(', '),
    'Corpus version': corpus.corpusVersion,
    'Corpus SHA-256': corpus.sha256,
    Selection: selection.join(' '),
    Duration: `${(durationMs / 1000).toFixed(2)} s`,
  }).flatMap(([label, text]) => (text ? [[label, clip(text, 1000)]] : []));
};

export interface Remark {
  readonly label: string;
  readonly text: string;
  /** Whether it is a reason why the run does not conform. */
  readonly grave: boolean;
}

const staleReasons: Readonly<Record<StaleEntry['reason'], string>> = {
  'now-passes': 'now passes',
  'matches-nothing': 'matches nothing',
  'fails-differently': 'fails differently',
};

const limited = <Item>(items: readonly Item[], limit: number, text: (item: Item) => string): string[] => [
  ...items.slice(0, limit).map((item) => clip(text(item), 1000)),
  ...(items.length > limit ? [`${formatCount(items.length - limit)} more; the JSON report lists them all`] : []),
];

/** All that a reader must know besides the failures, with at most `limit` of a kind. */
export const remarksOf = (result: RunResult, limit: number): Remark[] => {
  const { verdict, stopped, staleEntries, notices, corpus } = result;
  const remarks = (label: string, grave: boolean, texts: readonly (string | false | undefined)[]): Remark[] =>
    texts.flatMap((text) => (text ? [{ label, text, grave }] : []));
  return [
    ...remarks('Stopped early', true, [
      stopped && `${clip(stopped.reason, 1000)}; ${counted(stopped.notRun, 'vector')} not run`,
    ]),
    ...remarks('Inconclusive', true, [verdict === 'inconclusive' && 'nothing was compared']),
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

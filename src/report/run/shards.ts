import { UsageError } from '../../errors.js';
import type { Implementation, RunRecord, Shard } from '../../harness/grading/result.js';
import { clip } from '../../text.js';
import type { Report } from './json-schema.js';

export interface ShardReport {
  readonly path: string;
  readonly report: Report;
  readonly shard: Shard;
  /** The options of the run, but for `--shard`. */
  readonly selection: readonly string[];
}

const shardOption = /^--shard (\d+)\/(\d+)$/;

/** The shard is taken from the options, since a report of version 1.0.0 names it nowhere else. */
export const shardReportOf = (path: string, report: Report): ShardReport => {
  const [, index, count] = shardOption.exec(report.selection.find((option) => shardOption.test(option)) ?? '') ?? [];
  const shard = { index: Number(index), count: Number(count), vectors: report.shard?.vectors };
  if (!(shard.index >= 1 && shard.index <= shard.count)) {
    throw new UsageError(`${path} is not the report of a shard: its run had no --shard I/N`);
  }
  return { path, report, shard, selection: report.selection.filter((option) => !shardOption.test(option)) };
};

const nameAndVersion = ({ name, version }: Implementation): string => [name, version ?? []].flat().join(' ');

/** Shards that update the file in turn each read another. */
const knownFailuresText = (file: RunRecord['knownFailures']): string =>
  !file ? 'none' : file.updated ? 'updated by the run' : `entries with SHA-256 ${file.sha256}`;

/** What the shards of one run have in common. Undefined means that the report does not say. */
const sharedProperties: Readonly<Record<string, (each: ShardReport) => string | number | undefined>> = {
  'number of shards': ({ shard }) => shard.count,
  release: ({ report }) => report.corpus.release,
  corpus: ({ report: { corpus } }) => `${corpus.corpusVersion} with SHA-256 ${corpus.sha256}`,
  'version of dmrs-conformance': ({ report }) => report.toolVersion,
  implementation: ({ report }) => nameAndVersion(report.implementation),
  device: ({ report: { record } }) => record && (record.device ? nameAndVersion(record.device) : 'none'),
  'known failures': ({ report: { record } }) => record && knownFailuresText(record.knownFailures),
  options: ({ selection }) => selection.join(' ') || 'none',
  'number of vectors in the run': ({ shard }) => shard.vectors,
};

const mostListed = 10;

/** The reports in order, if they are each shard of one run exactly once. */
export const requireWholeRun = (reports: readonly ShardReport[]): [ShardReport, ...ShardReport[]] => {
  const [first, ...rest] = reports.toSorted((left, right) => left.shard.index - right.shard.index);
  if (!first) throw new UsageError('expected the reports of the shards, got none');
  for (const [name, of] of Object.entries(sharedProperties)) {
    const [one, ...others] = reports.filter((each) => of(each) !== undefined);
    const different = one && others.find((each) => of(each) !== of(one));
    if (!different) continue;
    const both = [one, different].map((each) => `${clip(String(of(each)), 200)} in ${each.path}`).join(', but ');
    throw new UsageError(`the reports are not of one run; they differ in the ${name}: ${both}`);
  }
  const { count } = first.shard;
  const byIndex = new Map<number, string>();
  for (const { path, shard } of reports) {
    const earlier = byIndex.get(shard.index);
    if (earlier !== undefined)
      throw new UsageError(`shard ${shard.index}/${count} is repeated: ${earlier} and ${path}`);
    byIndex.set(shard.index, path);
  }
  const absent: string[] = [];
  for (let index = 1; index <= count && absent.length < mostListed; index++) {
    if (!byIndex.has(index)) absent.push(`${index}/${count}`);
  }
  if (absent.length === 0) return [first, ...rest];
  const more = count - reports.length > absent.length ? ', …' : '';
  throw new UsageError(`expected ${count} shards, got ${reports.length}; missing: ${absent.join(', ')}${more}`);
};

import type { Command } from 'commander';
import { mergeReports } from '../../report/run/merge.js';
import { addReportOptions, emitResult, type ReportFlags } from '../results.js';

export const define = (command: Command): void => {
  command
    .description('Make one report from those of the shards of a run.')
    .argument('<reports...>', 'the report.json of each shard, or the folder that holds it')
    .option('--release <folder>', 'the corpus of the run, if it is not a shipped release');
  addReportOptions(command).action(
    async (paths: readonly string[], flags: ReportFlags & { readonly release?: string }) =>
      emitResult(mergeReports(paths, flags), flags),
  );
};

import { formatJson } from '../../corpus/files.js';
import { unknownChoice } from '../../errors.js';
import { compare, type Comparison, type DiffOptions } from '../../diff/compare.js';
import { diffResult } from '../../diff/result.js';

export const diffFormats = ['text', 'json', 'markdown', 'patch', 'html'] as const;
export type DiffFormat = (typeof diffFormats)[number];

export const formatDiff = async (comparison: Comparison, format: DiffFormat, color = false): Promise<string> => {
  switch (format) {
    case 'text':
      return (await import('./terminal.js')).terminalDiff(comparison, color);
    case 'json':
      return formatJson(diffResult(comparison));
    case 'markdown':
      return (await import('./markdown.js')).markdownDiff(comparison);
    case 'patch':
      return (await import('./patch.js')).patchDiff(comparison);
    case 'html':
      return (await import('./html.js')).htmlDiff(comparison);
    default:
      throw unknownChoice('format', format, diffFormats);
  }
};

/** What the `diff` command prints. */
export const diffReport = async (
  before: string,
  after: string,
  { format = 'text', ...options }: DiffOptions & { readonly format?: DiffFormat } = {},
): Promise<string> => formatDiff(await compare(before, after, options), format);

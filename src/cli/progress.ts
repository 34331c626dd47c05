import type { Trace } from '../harness/live/adapter.js';
import { plainText } from '../escape.js';

export interface ProgressBar {
  readonly draw: (progress: { suite: string; fraction: number; answered?: number }) => void;
  readonly clear: () => void;
}

const barWidth = 24;
const clearLine = '\r\x1b[K';

/** A bar on standard error if that is a terminal, and nothing in a log. */
export const progressBar = async (): Promise<ProgressBar | undefined> => {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === 'dumb' || env.CI) return undefined;
  const colors = (await import('picocolors')).default.createColors(!env.NO_COLOR);
  let isShown = false;
  return {
    draw: ({ suite, fraction, answered }) => {
      // A line that wraps cannot be drawn over.
      const columns = (stderr.columns || 80) - 1;
      const width = Math.min(barWidth, Math.floor(columns / 3));
      const filled = Math.round(fraction * width);
      const count = answered === undefined ? '' : `${answered} answered  `;
      const text = ` ${String(Math.floor(fraction * 100)).padStart(3)}%  ${count}${suite}`;
      stderr.write(
        `${clearLine}${colors.cyan('█'.repeat(filled))}${'░'.repeat(width - filled)}${text.slice(0, columns - width)}`,
      );
      isShown = true;
    },
    clear: () => {
      if (isShown) stderr.write(clearLine);
      isShown = false;
    },
  };
};

const traceMarks = { sent: '→', received: '←', stderr: '!', process: '#' };

export const traceToStderr: Trace = (channel, line) =>
  void process.stderr.write(`${traceMarks[channel]} ${plainText(line)}\n`);

import { Option } from 'commander';

/** `--format`, whose first choice is the default. */
export const formatOption = (...choices: [string, ...string[]]): Option =>
  new Option('--format <format>', 'what to print').choices(choices).default(choices[0]);

/** For an option that may be given several times. */
export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

const write = (text: string): Promise<boolean> =>
  new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));

/** Prints in large writes and waits for each, so a slow reader costs no memory. Stops if the reader has gone. */
export const print = async (content: string | Iterable<string>): Promise<void> => {
  let pending = '';
  for (const chunk of typeof content === 'string' ? [content] : content) {
    pending += chunk;
    if (pending.length < 65_536) continue;
    if (!(await write(pending))) return;
    pending = '';
  }
  await write(pending);
};

export const wantsColor = ({ NO_COLOR, FORCE_COLOR, TERM } = process.env): boolean =>
  !NO_COLOR && (FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : !!process.stdout.isTTY && TERM !== 'dumb');

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../../src/corpus/paths.js';
import { messageOf } from '../../../src/errors.js';

export interface Output {
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a program in a folder, and throws with the end of its output unless it exits with `status`. */
export const exec = (folder: string, [program = '', ...args]: readonly string[], status = 0): Output => {
  const result = spawnSync(program, args, { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 29, timeout: 1_200_000 });
  if (result.error) throw new Error(`cannot run ${program}: ${result.error.message}`);
  if (result.status === status) return result;
  const output = `${result.stdout.slice(-2000)}${result.stderr.slice(-2000)}`;
  throw new Error(
    `${[program, ...args].join(' ')}: expected exit ${status}, got ${result.status ?? result.signal}\n${output}`,
  );
};

/** The built command of this checkout. */
export const dmrs = (...args: string[]): string[] => [process.execPath, join(packageRoot, 'dist/cli/main.js'), ...args];

/** Runs one check in an empty folder outside the checkout. It returns a line on what it compared, or throws. */
export const step = (name: string, check: (folder: string) => string): void => {
  const folder = mkdtempSync(join(tmpdir(), 'dmrs-check-'));
  try {
    console.log(`ok    ${name}: ${check(folder)}`);
  } catch (error) {
    console.log(`FAIL  ${name}: ${messageOf(error)}`);
    process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};

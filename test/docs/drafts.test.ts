import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { bin, cli, root, scratch } from '../support/cli.js';

const page = readFileSync(join(root, 'docs/drafts.md'), 'utf8');
const blocks = (language: string) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map(([, text]) => text);

const example = join(root, 'docs/examples/second-pair');
const table = readFileSync(join(example, 'pdsch-antenna-ports/7.3.1.2.2-1.csv'), 'utf8');
const serve = [process.execPath, bin, 'serve'];
const json = (command: string, ...args: string[]) => JSON.parse(cli([command, '--format', 'json', ...args]).stdout);

describe("a user's draft", () => {
  const statuses = { query: 0, diff: 1, lint: 0, run: 1 };

  test.each(Object.entries(statuses))('%s prints what the page shows, and exits with %i', (command, status) => {
    const session = blocks('console')[0].split('$ npx dmrs-conformance ');
    const [line, ...shown] = (session.find((each) => each.startsWith(command)) ?? '').trim().split('\n');
    const args = line
      .replace('npx ', '')
      .split(' ')
      .flatMap((word) => (word === 'dmrs-conformance' ? serve.slice(0, 2) : word));
    const result = cli(args, { cwd: root });
    expect(result.status).toBe(status);
    expect(result.stdout).toContain('second-pair (non-normative)');
    expect(result.stdout.split('\n')).toEqual(expect.arrayContaining(shown.filter((each) => each !== '…')));
  });

  test('the page quotes the files of the example', () => {
    expect(blocks('json')[0]).toBe(readFileSync(join(example, 'release.json'), 'utf8'));
    expect(table.endsWith(blocks('csv')[0])).toBe(true);
  });

  test("the page's index.json swaps a table for a wider one", () => {
    const draft = scratch({
      'release.json': JSON.stringify({ parent: 'rel16', suites: ['pdsch-antenna-ports'] }),
      'pdsch-antenna-ports/index.json': blocks('json')[1],
      'pdsch-antenna-ports/wide.csv': table.replace('13-15', '13-31'),
    });
    const { summary } = json('diff', 'rel16', draft, '--suite', 'pdsch-antenna-ports');
    expect(summary).toMatchObject({ added: 16, removed: 0, changed: 1 });
    expect(json('lint', draft).findings).toEqual([]);
  });
});

describe('the shipped drafts', () => {
  test.each(['draft-rel15', 'draft-lte', 'draft-lte-revised'])('%s runs, and lint reports its slips', (release) => {
    const run = cli(['run', '--release', release, '--', ...serve]);
    expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining(`${release} (non-normative)`) });
    expect(cli(['lint', release]).status).toBe(1);
  });

  test.each([
    ['draft-lte', 0],
    ['draft-lte-revised', 4],
  ])('%s changes %i vectors of lte-pusch-cyclic-shift', (release, changed) => {
    const { summary } = json('diff', 'lte', release, '--suite', 'lte-pusch-cyclic-shift');
    expect(summary).toMatchObject({ added: 0, removed: 0, changed });
  });
});

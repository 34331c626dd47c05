import { loadRelease, releaseNames } from '../../../src/corpus/load-release.js';
import { markdownText } from '../../../src/escape.js';
import type { FieldSet } from '../../../src/suites/field.js';
import { suites } from '../../../src/suites/registry.js';
import type { Suite } from '../../../src/suites/suite.js';
import { describeShape, formatValue } from '../../../src/suites/values.js';
import type { Target } from '../main.js';

const releasesOf = (suite: Suite): string[] =>
  releaseNames().filter((name) => loadRelease(name).suites.includes(suite.name));

const firstReleaseNote = (suite: Suite, name: string): string => {
  const needs = suite.input[name]?.needs;
  const first = needs && releasesOf(suite).find((release) => loadRelease(release).switches[needs]);
  return first ? ` From \`${first}\`.` : '';
};

const fieldTable = (suite: Suite, heading: string, fields: FieldSet): string[] => {
  const hasFapi = Object.values(fields).some(({ fapi }) => fapi);
  const row = (cells: readonly string[], fapi: string): string =>
    `| ${[...cells, ...(hasFapi ? [fapi] : [])].join(' | ')} |`;
  return [
    row([heading, 'Values', 'If left out', 'Meaning'], 'In FAPI'),
    row(['---', '---', '---', '---'], '---'),
    ...Object.entries(fields).map(([name, field]) => {
      const presence = field.optional ? 'absent' : 'required';
      const fallback = field.default === undefined ? presence : `\`${formatValue(field.default)}\``;
      const meaning = markdownText(field.about) + firstReleaseNote(suite, name);
      return row(
        [`\`${name}\``, markdownText(describeShape(field.shape)), fallback, meaning],
        markdownText(field.fapi ?? ''),
      );
    }),
    '',
  ];
};

const inputTable = (suite: Suite): string[] => {
  const first = suites.find(({ input }) => input === suite.input) as Suite;
  return first === suite
    ? fieldTable(suite, 'Input', suite.input)
    : [`The inputs are those of [${first.name}](#${first.name}).`, ''];
};

const section = (suite: Suite): string[] => [
  `## ${suite.name}`,
  '',
  markdownText(suite.about),
  '',
  `Coverage is ${markdownText(suite.coverage)}.`,
  '',
  ...inputTable(suite),
  ...fieldTable(suite, 'Output', suite.output),
];

const page = (): string =>
  [
    '# Suites',
    '',
    '`npm run generate` writes this page, and the same as [JSON Schemas](../schemas/suites). NR ports count from 0, and',
    'symbols from the start of the slot. Releases named `draft-…` are non-normative. [corpus.md](corpus.md) explains vectors',
    'and their ids. The FAPI names are a guide to the PDUs of SCF 222; they were not compared with a copy of it.',
    '',
    '| Suite | Releases |',
    '| --- | --- |',
    ...suites.map((suite) => `| [${suite.name}](#${suite.name}) | ${releasesOf(suite).join(', ')} |`),
    '',
    ...suites.flatMap(section),
  ].join('\n');

export const targets: readonly Target[] = [
  { path: 'docs/suites.md', files: () => new Map([['docs/suites.md', page()]]) },
];

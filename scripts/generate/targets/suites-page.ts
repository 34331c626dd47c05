import { loadRelease, releaseNames } from '../../../src/corpus/load-release.js';
import { inputSchema, type JsonSchema, outputSchema } from '../../../src/corpus/suite-schemas.js';
import type { Value } from '../../../src/reference/answer.js';
import { markdownText } from '../../../src/escape.js';
import type { Shape } from '../../../src/suites/field.js';
import { suites } from '../../../src/suites/registry.js';
import type { Suite } from '../../../src/suites/suite.js';
import { describeShape, formatValue } from '../../../src/suites/values.js';
import type { Target } from '../main.js';

type Property = Shape & { readonly description: string; readonly default?: Value };

const releasesOf = (suite: Suite): string[] =>
  releaseNames().filter((name) => loadRelease(name).suites.includes(suite.name));

const firstReleaseNote = (suite: Suite, name: string): string => {
  const needs = suite.input[name]?.needs;
  const first = needs && releasesOf(suite).find((release) => loadRelease(release).switches[needs]);
  return first ? ` From \`${first}\`.` : '';
};

const fieldTable = (suite: Suite, heading: string, schema: JsonSchema): string[] => [
  `| ${heading} | Values | If left out | Meaning |`,
  '| --- | --- | --- | --- |',
  ...Object.entries(schema.properties as Record<string, Property>).map(([name, property]) => {
    const presence = (schema.required as string[]).includes(name) ? 'required' : 'absent';
    const fallback = property.default === undefined ? presence : `\`${formatValue(property.default)}\``;
    const meaning = markdownText(property.description) + firstReleaseNote(suite, name);
    return `| \`${name}\` | ${markdownText(describeShape(property))} | ${fallback} | ${meaning} |`;
  }),
  '',
];

const section = (suite: Suite): string[] => [
  `## ${suite.name}`,
  '',
  markdownText(suite.about),
  '',
  `Coverage is ${markdownText(suite.coverage)}.`,
  '',
  ...fieldTable(suite, 'Input', inputSchema(suite)),
  ...fieldTable(suite, 'Output', outputSchema(suite)),
];

const page = (): string =>
  [
    '# Suites',
    '',
    '`npm run generate` writes this page from the schemas in [schemas/suites](../schemas/suites). NR ports count from 0, and',
    'symbols from the start of the slot. Releases named `draft-…` are non-normative. [corpus.md](corpus.md) explains vectors',
    'and their ids.',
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

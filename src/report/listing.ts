import { releaseLabel } from '../corpus/load-release.js';
import type { Manifest } from '../corpus/manifest.js';
import type { FieldSet } from '../suites/field.js';
import type { Suite } from '../suites/suite.js';
import { describeShape, formatValue } from '../suites/values.js';
import { plainText } from '../escape.js';

const asText = (lines: readonly string[]): string => lines.map((line) => `${plainText(line).trimEnd()}\n`).join('');

const releaseLines = (manifest: Manifest): string[] => {
  const width = Math.max(...manifest.suites.map(({ name }) => name.length));
  const row = (name: string, ...counts: (number | string)[]): string =>
    `  ${name.padEnd(width)}${counts.map((count) => String(count).padStart(9)).join('')}`;
  const versions = Object.entries(manifest.specifications).map((entry) => entry.join(' '));
  return [
    `${releaseLabel({ name: manifest.release, normative: manifest.normative })}: ${manifest.title}, ${manifest.count} vectors, corpus ${manifest.corpusVersion}`,
    ...[versions.join(', '), ...manifest.notes].filter(Boolean).map((line) => `  ${line}`),
    row('', 'vectors', 'valid', 'invalid'),
    ...manifest.suites.map(({ name, count, valid, invalid }) => row(name, count, valid, invalid)),
  ];
};

export const formatReleases = (manifests: readonly Manifest[]): string =>
  manifests.map((manifest) => asText(releaseLines(manifest))).join('\n');

const fieldLines = (fields: FieldSet): string[] =>
  Object.entries(fields).flatMap(([name, field]) => {
    const presence =
      field.default === undefined
        ? field.optional
          ? '; may be absent'
          : ''
        : `; default ${formatValue(field.default)}`;
    return [`  ${name}: ${describeShape(field.shape)}${presence}`, `      ${field.about}`];
  });

export const formatSuite = (suite: Suite): string =>
  asText([
    suite.name,
    `  ${suite.about}`,
    '',
    'Input',
    ...fieldLines(suite.input),
    '',
    'Output',
    ...fieldLines(suite.output),
  ]);

import { releaseLabel } from '../corpus/load-release.js';
import type { Vector } from '../corpus/vector.js';
import { formatDifferences, formatReadings } from '../corpus/vector-cells.js';
import { type Alternative, type Citation, formatCitation, isRejected, type Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import { findSuite } from '../suites/registry.js';
import type { Suite } from '../suites/suite.js';
import { formatValue, formatValues, sameValue } from '../suites/values.js';
import { plainBlocks } from './plain-lines.js';
import { slotPicture } from './slot-picture.js';

/** One line for each clause, with its tables and rows, and the outputs that do not come from the first. */
const citationRows = ({ source, sources = {}, related = [] }: Vector): string[][] => {
  const places = [...new Set([...[source, ...Object.values(sources)].map(formatCitation), ...related])].map((text) =>
    text.split(', '),
  );
  const clauses = [...new Set(places.map(([clause]) => clause))];
  const fieldsAt = (place: string): string[] =>
    Object.keys(sources).filter((name) => formatCitation(sources[name] as Citation) === place);
  return clauses.map((clause, index) => {
    const own = places.filter((place) => place[0] === clause);
    const details = own
      .map((place) => place.slice(1).join(', '))
      .filter(Boolean)
      .join('; ');
    const fields = index === 0 ? [] : own.flatMap((place) => fieldsAt(place.join(', ')));
    const text = [clause, details].filter(Boolean).join(', ');
    return [index === 0 ? 'source' : 'also', fields.length > 0 ? `${text} (${fields.join(', ')})` : text];
  });
};

const alternativeRow = (suite: Suite, other: Alternative, output?: Values): string[] => [
  'or',
  `${'rule' in other ? `rejected ${other.rule}` : formatDifferences(suite.output, other.output, output)}, under ${formatReadings(other)}`,
];

/** The query that takes this output as its input, as a mapper takes a PDU. */
const nextQueryRows = (release: Release, suite: Suite, output: Values): string[][] => {
  const names = Object.keys(suite.output);
  const next = release.suites.find((name) => sameValue(Object.keys(findSuite(name).input), names));
  const given = Object.entries(output).filter(([name, value]) => !sameValue(value, suite.output[name]?.default));
  return next ? [['next', `query ${next} ${formatValues(Object.fromEntries(given))}`]] : [];
};

/** One answer of the model, with the other answers that pass and where it comes from. */
export const formatAnswer = (release: Release, suite: Suite, vector: Vector): string => {
  const output = isRejected(vector) ? undefined : vector.output;
  const answer: string[][] = isRejected(vector)
    ? [['rejected', vector.rule]]
    : Object.entries(vector.output).map(([name, value]) => [name, formatValue(value)]);
  const others = (vector.alternatives ?? []).map((other) => alternativeRow(suite, other, output));
  const provenance = [
    ...citationRows(vector),
    ...(vector.flags ?? []).map((flag) => ['flag', `${flag} (see docs/interpretations.md)`]),
    ['release', releaseLabel(release)],
    ['id', vector.id],
    ...(output ? nextQueryRows(release, suite, output) : []),
  ];
  const width = Math.max(...[...answer, ...provenance].map(([label = '']) => label.length));
  const aligned = (rows: string[][]): string[] => rows.map(([label = '', text]) => `${label.padEnd(width)}  ${text}`);
  return plainBlocks([aligned(answer), slotPicture(suite, vector.input, output), aligned(others), aligned(provenance)]);
};

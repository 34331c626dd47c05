import { releaseLabel } from '../../corpus/load-release.js';
import { plainText } from '../../escape.js';
import { symbolsPerSlot } from '../../reference/nr/channel.js';
import type { Release } from '../../reference/release.js';
import { type Configuration, type ListedMessage, type CellBwp, bwpName } from '../../rrc/configuration.js';
import type { Explanation } from '../../rrc/explain.js';
import { noListNote, uncoveredNotes } from '../../rrc/notes.js';
import type { ExplainedGrant } from '../../rrc/one-grant.js';
import { placeOf } from '../../rrc/tree.js';
import { findSuite } from '../../suites/registry.js';
import { formatValues } from '../../suites/values.js';
import { counted, wrap } from '../../text.js';
import { formatAnswer } from '../answer-text.js';
import { columns } from './columns.js';
import { plainBlocks } from '../plain-lines.js';
import { listLines } from './lists.js';
import { settingLines } from './settings.js';

const width = 110;

export const formatMessageList = (messages: readonly ListedMessage[]): string =>
  plainBlocks([
    columns(
      messages.map((each) => [`message=${each.number}`, each.kind, each.format, placeOf(each)]),
      '',
    ),
  ]);

const headingOf = (part: CellBwp): string => {
  const { numerology, bwpPrbs, bwpStartPrb } = part;
  const facts = [
    part.isFirstActive && 'first active',
    part.isReleased && `${part.channel}-Config is released`,
    numerology !== undefined && `${15 * 2 ** numerology} kHz`,
    part.extendedCyclicPrefix && 'extended cyclic prefix',
    bwpPrbs && counted(bwpPrbs, 'PRB') + (bwpStartPrb === undefined ? '' : ` from CRB ${bwpStartPrb}`),
  ].filter(Boolean);
  return bwpName(part) + (facts.length > 0 ? `: ${facts.join(', ')}` : '');
};

const partLines = (part: CellBwp, { lists }: Explanation): string[] => [
  headingOf(part),
  ...settingLines(part),
  ...listLines(
    lists.filter((list) => list.part === bwpName(part)),
    part.typeAPosition ? [part.typeAPosition] : [2, 3],
    symbolsPerSlot(part.extendedCyclicPrefix ?? false),
  ),
];

const violationLines = ({ findings }: Explanation): string[] =>
  findings.flatMap((each) =>
    wrap('FORBIDDEN  ', `${each.part}: ${each.message} (${placeOf(each)}). ${each.clause}: ${each.rule}`, width),
  );

const grantText = (release: Release, { part, when, ...vector }: ExplainedGrant): string => {
  const { mappingType, startSymbol, length } = vector.input;
  const condition = Object.keys(when).length > 0 ? `, if ${formatValues(when)}` : '';
  const heading = `${part}: type ${mappingType}, S=${startSymbol}, L=${length}${condition}`;
  return `${plainText(heading)}\n\n${formatAnswer(release, findSuite(vector.suite), vector)}`;
};

export const formatExplanation = (release: Release, configuration: Configuration, explanation: Explanation): string => {
  const { parts } = configuration;
  const { messages, grants, lists, findings, typeAPosition } = explanation;
  const notes = (texts: readonly string[]): string[] => texts.flatMap((note) => wrap('note  ', note, width));
  if (grants) {
    const unlisted = parts.filter((part) =>
      grants.some((grant) => grant.part === bwpName(part) && grant.when.commonAllocations),
    );
    const rest = plainBlocks([
      notes([...unlisted.map(noListNote), ...uncoveredNotes(configuration)]),
      violationLines(explanation),
    ]);
    return [...grants.map((grant) => grantText(release, grant)), ...(rest ? [rest] : [])].join('\n');
  }
  const position = typeAPosition ? `; dmrs-TypeA-Position is pos${typeAPosition}` : '';
  return plainBlocks([
    messages.map((message) => `${message.kind} in ${message.format} (${placeOf(message)})`),
    ...parts.map((part) => partLines(part, explanation)),
    parts.length === 0 ? [`No PDSCH or PUSCH is configured${position}.`] : [],
    lists.length > 0 ? ['(D DM-RS, - allocated; row is the value of the DCI field)'] : [],
    notes(explanation.notes),
    violationLines(explanation),
    [
      `${findings.length > 0 ? counted(findings.length, 'forbidden setting') : 'No forbidden setting found'} under ${releaseLabel(release)}.`,
    ],
  ]);
};

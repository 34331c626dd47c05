import { booleanWords } from '../input/cell-text.js';
import { idPattern, listPattern, swallowedRowsProblem, valuePattern } from '../input/csv-layout.js';
import { firstPdschPort, isDownlink, rrcValue, rrcWords, switchWords } from '../input/rrc-words.js';
import { datePattern, dateProblem, lostDigitsProblem, unreadableMark } from '../input/spreadsheet.js';
import { binaryFormats } from '../input/text-file.js';
import { absentPilotsNotice } from '../harness/answers/grid/grid-answer.js';
import { elementFields } from '../harness/answers/grid/layout.js';
import { mostLayers } from '../harness/answers/grid/samples.js';
import { ignoredNames } from '../harness/answers/names.js';
import { shapeToRead } from '../harness/answers/row-reply.js';
import { portRoles } from '../harness/comparison/output-forms.js';
import { maskedLists } from '../input/bit-mask.js';
import { pilotPairs, pilotTolerance } from '../harness/comparison/pilots.js';
import { maxWireLine } from '../harness/protocol/messages.js';
import { metaFields } from '../harness/protocol/reply-keys.js';
import { type Field, fieldWithRole, flag, type Shape } from '../suites/field.js';
import { suites as allSuites } from '../suites/registry.js';
import type { Suite } from '../suites/suite.js';
import { describeShape } from '../suites/values.js';
import { packFormatVersion } from './format.js';

const everyWord = [...new Set([...Object.values(rrcWords), switchWords].flatMap((words) => Object.keys(words)))];

/** With the words that messages use for it. */
const shapeRules = (shape: Shape): object => ({
  ...shape,
  ...(shape.type === 'array' && { items: shapeRules(shape.items) }),
  described: describeShape(shape),
});

const fieldRules = (suite: Suite, side: 'input' | 'output', name: string, field: Field): object => {
  const { shape, tag, optional, role, tolerance, ignoredWhereAbsent } = field;
  const words = everyWord.map((word) => [word, rrcValue(name, word, shape)]).filter(([, value]) => value !== undefined);
  const isPort = side === 'input' ? role === 'ports' || name === 'port' : portRoles.includes(role);
  return {
    shape: shapeRules(side === 'input' ? shape : shapeToRead(field)),
    tolerance,
    tag,
    default: field.default,
    optional,
    ignoredWhereAbsent,
    ...(words.length > 0 && { words: Object.fromEntries(words) }),
    ...(isPort && { isPort }),
    ...(side === 'output' && pilotPairs(suite).flat().includes(name) && { isPilot: true }),
  };
};

const suiteRules = (suite: Suite): object => {
  const fields = (side: 'input' | 'output'): object =>
    Object.fromEntries(
      Object.entries(suite[side]).map(([name, field]) => [name, fieldRules(suite, side, name, field)]),
    );
  return {
    input: fields('input'),
    output: fields('output'),
    masks: Object.fromEntries(Object.entries(maskedLists).filter(([, list]) => list in suite.output)),
    pilotPairs: pilotPairs(suite),
    downlink: isDownlink(suite, {}),
    elements: { dmrs: elementFields(suite, 'dmrs'), ptrs: elementFields(suite, 'ptrs') },
    cdmGroups: fieldWithRole({ ...suite.input, ...suite.output }, 'cdm-groups-without-data'),
  };
};

/** All that grade.py knows of the suites, and the harness's own words and limits. */
export const graderRules = (suites: readonly Suite[]): object => ({
  formatVersion: packFormatVersion,
  suiteNames: allSuites.map(({ name }) => name),
  marks: metaFields,
  bystanders: [...ignoredNames],
  masks: maskedLists,
  truths: Object.fromEntries(booleanWords),
  maskShape: shapeRules(shapeToRead(undefined)),
  flagShape: shapeRules(flag),
  datePattern: datePattern.source,
  valuePattern: valuePattern.source,
  idPattern: idPattern.source,
  listPattern: listPattern.source,
  // The text of a cell goes in place of "".
  dateProblem: dateProblem(''),
  lostDigitsProblem: lostDigitsProblem(''),
  swallowedRowsProblem,
  absentPilotsNotice,
  binaryFormats,
  unreadableMark,
  mostLayers,
  firstPdschPort,
  pilotTolerance,
  longestLine: maxWireLine,
  suites: Object.fromEntries(suites.map((suite) => [suite.name, suiteRules(suite)])),
});

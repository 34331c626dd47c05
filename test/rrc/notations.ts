// Prints a message as each tool does. An object is a SEQUENCE, an array a list, and a string an enumeration.

class Choice {
  constructor(
    readonly name,
    readonly value,
  ) {}
}

export const choice = (name, value) => new Choice(name, value);
export const setup = (value) => choice('setup', value);
export const release = choice('release', null);

/** The enumerations of TS 38.331 that have more than one word, in its order. */
const enumerations = [
  [/^dmrs-AdditionalPosition/, 'pos0 pos1 pos3'],
  [/^dmrs-TypeA-Position/, 'pos2 pos3'],
  [/^mappingType/, 'typeA typeB'],
  [/^mcs-Table(?!.*r17)/, 'qam256 qam64LowSE'],
  [/^maxNrof/, 'n1 n2'],
  [/^resourceElementOffset/, 'offset01 offset10 offset11'],
  [/^ptrs-Power/, 'p00 p01 p10 p11'],
  [/^txConfig/, 'codebook nonCodebook'],
  [/^transformPrecoder$/, 'enabled disabled'],
  [/^codebookSubset/, 'fullyAndPartialAndNonCoherent partialAndNonCoherent nonCoherent'],
  [/^frequencyHopping$/, 'intraSlot interSlot'],
  [/^subcarrierSpacing/, 'kHz15 kHz30 kHz60 kHz120'],
  [/^usage/, 'beamManagement codebook nonCodebook antennaSwitching'],
  [/^nrofSRS-Ports$/, 'port1 ports2 ports4'],
  [/^numberOfRepetitions/, 'n1 n2 n3 n4 n7 n8 n12 n16'],
  [/^pusch-RepTypeIndicator/, 'pusch-RepTypeA pusch-RepTypeB'],
] as const;

const indexOf = (name, word) =>
  enumerations
    .find(([names]) => names.test(name))?.[1]
    .split(' ')
    .indexOf(word) ?? 0;

const isLeaf = (value) => value === null || typeof value !== 'object';
const isSetupRelease = (value) => value instanceof Choice && ['setup', 'release'].includes(value.name);
const fieldsOf = (value): [string, unknown][] =>
  value instanceof Choice
    ? [[value.name, value.value]]
    : Object.entries(value).filter(([, each]) => each !== undefined);
const indent = (text) => text.replace(/^(?=.)/gm, '    ');
const block = (open, items, close, comma = ',') =>
  [open, ...(items.length > 0 ? [indent(items.join(`${comma}\n`))] : []), close].join('\n');

const valueNotation = (colon, beforeBrace) => {
  const print = (value) => {
    if (isLeaf(value)) return String(value ?? 'NULL');
    if (value instanceof Choice) return `${value.name}${colon}${print(value.value)}`;
    const items = Array.isArray(value)
      ? value.map((item) => print(item).trimStart())
      : fieldsOf(value).map(([name, each]) => `${name} ${print(each)}`);
    return beforeBrace + block('{', items, '}');
  };
  return print;
};

const xer = (name, value) => {
  if (value === null) return `<${name}></${name}>`;
  if (isLeaf(value)) return `<${name}>${typeof value === 'string' ? `<${value}/>` : value}</${name}>`;
  const items = Array.isArray(value)
    ? value.map((item) => xer(isLeaf(item) ? 'INTEGER' : 'Item-Type', item))
    : fieldsOf(value).map(([own, each]) =>
        /-r1\d$/.test(own) && !/-r1\d$/.test(name) ? block('<ext1>', [xer(own, each)], '</ext1>') : xer(own, each),
      );
  return block(`<${name}>`, items, `</${name}>`, '');
};

const json = (style: 'JER' | 'srsRAN' | 'NR-Scope') => {
  const print = (value, name = '') => {
    if (isLeaf(value))
      return JSON.stringify(style === 'NR-Scope' && typeof value === 'string' ? indexOf(name, value) : value);
    if (isSetupRelease(value) && style === 'srsRAN')
      return block('{', value === release ? [] : [print(value.value)], '}');
    if (isSetupRelease(value) && style === 'NR-Scope' && value !== release) return print(value.value);
    if (Array.isArray(value)) {
      const wrapped = (item) => (style === 'NR-Scope' && !isLeaf(item) ? { 'Item-Type': item } : item);
      return block(
        '[',
        value.map((item) => print(wrapped(item))),
        ']',
      );
    }
    return block(
      '{',
      fieldsOf(value).map(([own, each]) => `"${own}": ${print(each, own)}`),
      '}',
    );
  };
  return print;
};

interface Shown {
  readonly filter: string;
  readonly label: string;
  readonly value: string;
  readonly children: Shown[];
}

/** The tree that Wireshark builds. */
const dissect = (name, value): Shown => {
  const filter = `nr-rrc.${name.replaceAll('-', '_')}`;
  const shown = (label, own, children: Shown[] = []) => ({
    filter,
    label: `${name}: ${label}`,
    value: String(own),
    children,
  });
  if (value === null) return { ...shown('NULL', ''), filter: `${filter}_element` };
  if (typeof value === 'number') return shown(value, value);
  if (typeof value === 'string') return shown(`${value} (${indexOf(name, value)})`, indexOf(name, value));
  if (value instanceof Choice) return shown(`${value.name} (1)`, 1, [dissect(value.name, value.value)]);
  if (Array.isArray(value)) {
    const item = (each, at) => ({
      filter: '',
      label: `Item ${at}`,
      value: '',
      children: [dissect(isLeaf(each) ? `${name} item` : 'Item-Type', each)],
    });
    return shown(`${value.length} items`, value.length, value.map(item));
  }
  return {
    filter: `${filter}_element`,
    label: name,
    value: '',
    children: fieldsOf(value).map(([own, each]) => dissect(own, each)),
  };
};

const wiresharkText = ({ label, children }: Shown) =>
  [label, ...children.map((child) => indent(wiresharkText(child)))].join('\n');

const wiresharkJson = ({ filter, label, value, children }: Shown) => {
  const key = filter.replace(' ', '_') || label;
  const content = block('{', children.map(wiresharkJson), '}');
  if (children.length === 0) return `"${key}": "${value}"`;
  return value === '' ? `"${key}": ${content}` : `"${key}": "${value}",\n"${key}_tree": ${content}`;
};

const pdml = ({ filter, label, value, children }: Shown) => {
  const tag = filter
    ? `<field name="${filter}" showname="${label}" size="1" show="${value}"`
    : `<field name="" show="${label}"`;
  const bit = '<field name="per.extension_bit" showname="0... .... Extension Bit: False" hide="yes" show="0"/>';
  return children.length === 0 ? `${tag}/>` : block(`${tag}>`, [bit, ...children.map(pdml)], '</field>', '');
};

const [amarisoft, qcat] = [valueNotation(': ', ''), valueNotation(' : ', '\n')];

/** Each prints one field with its value. */
export const notations = {
  Amarisoft: (name, value) => `${name} ${amarisoft(value)}`,
  QCAT: (name, value) => `${name} ${qcat(value)}`,
  'one line': (name, value) => `${name} ${amarisoft(value)}`.replace(/\s+/g, ' '),
  XER: xer,
  JER: (name, value) => `"${name}": ${json('JER')(value)}`,
  srsRAN: (name, value) => `"${name}": ${json('srsRAN')(value)}`,
  'NR-Scope': (name, value) => `"${name}": ${json('NR-Scope')(value)}`,
  'Wireshark text': (name, value) => wiresharkText(dissect(name, value)),
  'Wireshark JSON': (name, value) => wiresharkJson(dissect(name, value)),
  PDML: (name, value) => pdml(dissect(name, value)),
};

const eachLine = (prefix) => (text) => text.replace(/^/gm, prefix);

/** What a log does to a message. */
export const logs = {
  alone: (text) => text,
  'between other lines': (text) =>
    `10:00:00.001 [MAC] rnti=0x4601 harq=[0, 1] sinr<3 it's late\n10:00:00.002 [RRC] DL-DCCH:\n${text}\n10:00:00.003 [PHY] PDSCH: prb=[0, 52) mod=QPSK\n`,
  'CRLF and colours': (text) => `\x1b[32m${text.replaceAll('\n', '\x1b[0m\r\n')}`,
  syslog: eachLine('Mar  4 09:10:11 du-host gnb[311]: '),
  'ISO stamps': eachLine('2026-03-04T09:10:11.123456 [RRC     ] [D] '),
  levels: eachLine('2026-03-04 09:10:11,123 INFO rrc.codec: '),
  logcat: eachLine('03-04 09:10:11.123  811  902 D NrRrc : '),
  'quoted in a mail': eachLine('> '),
};

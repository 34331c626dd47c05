// From a file to its messages, or to the reason why it has none.
import { createDecoder, readBoundedFile } from '../input/text-file.js';
import { UsageError } from '../errors.js';
import { parseText } from './formats/parse.js';
import { type Message, messagesOf } from './messages.js';
import { limits } from './tree.js';

/** The path of a file, or a text with a name for errors. */
export type RrcSource = string | { readonly name: string; readonly text: string };

export const nameOf = (source: RrcSource): string => (typeof source === 'string' ? source : source.name);

const quoted = (name: string): string => `'${name.replaceAll("'", "'\\''")}'`;

const toTshark = 'text2pcap -q -P nr-rrc.dl.dcch - - | tshark -r - -V > message.txt';
const channels =
  ' (in place of dl.dcch, RRCSetup takes dl.ccch, a MIB bcch.bch, SIB1 bcch.dl.sch and a bare RRCReconfiguration rrc_reconf)';

/** The command comes last, so that it can be copied. */
const convert = (command: string): string => `${command.endsWith(toTshark) ? channels : ''} with: ${command}`;

const encoded = (name: string, what: string, command: string): UsageError =>
  new UsageError(`${name} is ${what}, and PER is not decoded here. Convert it${convert(command)}`);

/** pcap in both byte orders and precisions, and pcapng. */
const captureMagic = /^(?:a1b2c3d4|d4c3b2a1|a1b23c4d|4d3cb2a1|0a0d0d0a.{8}(?:1a2b3c4d|4d3c2b1a))/;

const binaryError = (name: string): UsageError =>
  encoded(name, 'binary', `od -Ax -tx1 -v ${quoted(name)} | ${toTshark}`);

const textOf = (path: string): string => {
  const bytes = readBoundedFile(path === '-' ? '/dev/stdin' : path, limits.bytes);
  const head = bytes.toString('hex', 0, 12);
  if (captureMagic.test(head)) throw encoded(path, 'a capture', `tshark -r ${quoted(path)} -Y nr-rrc -V > message.txt`);
  if (/^(?:1f8b|504b0304)/.test(head)) throw new UsageError(`${path} is compressed; unpack it first`);
  try {
    const decoder = createDecoder(path);
    return decoder.write(bytes) + decoder.end();
  } catch (error) {
    throw error instanceof UsageError ? binaryError(path) : error;
  }
};

const whyNoMessage = (name: string, text: string): UsageError => {
  const file = quoted(name);
  if (text.trim() === '') return new UsageError(`${name} is empty`);
  if (/[^\P{Cc}\s]/u.test(text.replaceAll('\x1b', ''))) return binaryError(name);
  if (/^\s*0{4,8}:?\s+[\da-f]{2}\s/i.test(text)) return encoded(name, 'a hex dump', `cat ${file} | ${toTshark}`);
  const fromHex = (hexFile: string): string =>
    `sed 's/0x//g' ${hexFile} | tr -cd '0-9a-fA-F' | sed 's/../ &/g; s/^/0000/; s/$/ \\n/' | ${toTshark}`;
  if (!/[^\da-fx\s,:]/i.test(text)) return encoded(name, 'hex', fromHex(file));
  const none = `${name} has no decoded NR RRC message with PDSCH, PUSCH or DM-RS settings in value notation, XER, JSON or a Wireshark format`;
  const hasHex = /(?:[\da-f]{2} ?){16}/i.test(text);
  return new UsageError(
    hasHex
      ? `${none}. If its hex is one, put that alone in message.hex and convert it${convert(fromHex('message.hex'))}`
      : none,
  );
};

export const readMessages = (source: RrcSource): Message[] => {
  const name = nameOf(source);
  const text = typeof source === 'string' ? textOf(source) : source.text;
  if (text.length > limits.bytes)
    throw new UsageError(`${name} is larger than the limit of ${limits.bytes / 2 ** 20} MB`);
  const messages = parseText(name, text).flatMap(messagesOf);
  if (messages.length === 0) throw whyNoMessage(name, text);
  return messages.sort((left, right) => left.node.line - right.node.line);
};

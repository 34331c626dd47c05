import { stripVTControlCharacters } from 'node:util';
import { UsageError } from '../../errors.js';
import { formatCount } from '../../text.js';
import { limits } from '../tree.js';

const lineNumber = /\d{1,8}[:-](?= {2})/;
const clock = /[^{}<>"=]{0,40}?\d:\d\d:\d\d(?:[.,:]\d+)?(?:Z|[+-]\d\d:?\d\d)?\]?/;
const uptime = /\[ *\d+\.\d+\]|\d+\.\d+(?= +\[)/;
const syslog = / \S{1,64} [^\s[]{1,64}\[\d+\]:/;
const levels = 'TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|trace|debug|info';
/** With logcat's process and thread before it, and the name of a logger after it. */
const level = new RegExp(`(?: +\\d+){0,2} +(?:${levels}|[VDIWE])(?: [\\w.]{1,40} *:|:)?(?= |$)`);
const tags = new RegExp(`(?: *(?:\\[[\\w .:-]{1,40}\\]|<(?:${levels})>)){0,8}`);
const stamp = `(?! {4})(?:${clock.source}|${uptime.source})(?:${syslog.source})?`;
const prefix = new RegExp(
  `^(?:> ?){0,9}(?:${lineNumber.source})?(?:${stamp})?${tags.source}(?:(?<=\\S)${level.source})?`,
);

/** The lines of a log without colours, time stamps, levels, `[TAG]`s and quotation marks. Their indentation stays. */
export const logLines = (file: string, text: string): string[] => {
  const lines = stripVTControlCharacters(text)
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\u201c\u201d]/g, '"')
    .replace(/[\u2010-\u2013]/g, '-')
    .replace(/[^\S \t\r\n]/g, ' ')
    .split(/\r{0,2}\n|\r/, limits.lines + 1);
  if (lines.length > limits.lines) {
    throw new UsageError(`${file} has more than the limit of ${formatCount(limits.lines)} lines`);
  }
  return lines.map((line) => line.replace(prefix, (found) => (/^ *\[[\d ]*\]$/.test(found) ? found : '')));
};

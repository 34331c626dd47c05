import { stripVTControlCharacters } from 'node:util';

const clock = /[^{}<>"=]{0,40}?\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-]\d\d:?\d\d)?\]?/;
const uptime = /\[ *\d+\.\d+\]|\d+\.\d+(?= +\[)/;
const syslog = /(?: \S{1,64} [^\s[]{1,64}\[\d+\]:)?/;
const tags = /(?: *\[[\w .:-]{1,40}\]){0,8}/;
const prefix = new RegExp(`^(?:> ?)*(?:(?! {4})(?:${clock.source}|${uptime.source})${syslog.source})?${tags.source}`);

/** The lines of a log without colours, time stamps, `[TAG]`s and quotation marks. Their indentation stays. */
export const logLines = (text: string): string[] =>
  stripVTControlCharacters(text)
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[^\S\t\r\n]/g, ' ')
    .split(/\r*\n|\r/)
    .map((line) => line.replace(prefix, (found) => (/^ *\[[\d ]*\]$/.test(found) ? found : '')));

import { isUtf8 } from 'node:buffer';
import { existsSync, realpathSync } from 'node:fs';
import picomatch from 'picomatch';
import { readBytes, writeFileAtomically } from '../../corpus/files.js';
import { readTextFile } from '../../corpus/text-file.js';
import { requireFormatVersion } from '../../corpus/version.js';
import { messageOf, UsageError } from '../../errors.js';
import { parseSymptom, type Symptom } from './symptom.js';

const formatVersion = 1;
const versionLine = `# dmrs-conformance known failures, format version ${formatVersion}`;
const versionPattern = /^\s*#\s*dmrs-conformance known failures, format version (\d+)/i;
const longestLine = 4096;

export interface Entry {
  readonly line: number;
  /** The line without its comment. */
  readonly text: string;
  readonly pattern: string;
  /** Absent where the pattern is one id. */
  readonly glob?: RegExp;
  /** Absent where any failure will do. */
  readonly symptom?: Symptom;
}

export interface KnownFailuresFile {
  readonly path: string;
  /** Undefined if the file is yet to be made. */
  readonly content: string | undefined;
  readonly entries: readonly Entry[];
}

const linesOf = (content: string): string[] =>
  content === '' ? [] : content.replace(/\r?\n$/, '').split(/\r\n|\r|\n/);

const commentOf = (line: string): string => (line.includes('#') ? line.slice(line.indexOf('#')) : '');

const parseEntry = (text: string, line: number): Entry => {
  if (text.length > longestLine) throw new UsageError(`the entry is longer than ${longestLine} characters`);
  const [pattern = ''] = text.split(/\s/, 1);
  const how = text.slice(pattern.length).trim();
  return {
    line,
    text,
    pattern,
    // `bash` lets a star match the slash after the suite's name.
    glob: /[*?[{]/.test(pattern) ? picomatch.makeRe(pattern, { bash: true, dot: true, nonegate: true }) : undefined,
    symptom: how ? parseSymptom(how) : undefined,
  };
};

export const readKnownFailures = (path: string, mayBeMissing: boolean): KnownFailuresFile => {
  if (!existsSync(path)) {
    if (mayBeMissing) return { path, content: undefined, entries: [] };
    throw new UsageError(`cannot read ${path}: no such file; --update-known-failures creates it`);
  }
  const content = readTextFile(path);
  const lines = linesOf(content);
  const [, version = 1] = versionPattern.exec(lines.find((line) => versionPattern.test(line)) ?? '') ?? [];
  requireFormatVersion(path, Number(version), formatVersion);
  const entries = lines.flatMap((line, index) => {
    const text = line.slice(0, line.length - commentOf(line).length).trim();
    try {
      return text ? [parseEntry(text, index + 1)] : [];
    } catch (error) {
      throw new UsageError(`${path}, line ${index + 1}: ${messageOf(error)}`);
    }
  });
  return { path, content, entries };
};

/** A code page cannot be told from its bytes, so comments in one are carried over as bytes. UTF-16 becomes UTF-8. */
const asSaved = ({ path, content }: KnownFailuresFile): { text: string; encoding: BufferEncoding } => {
  const bytes = content === undefined ? Buffer.alloc(0) : readBytes(path);
  const isCodePage = !isUtf8(bytes) && !bytes.includes(0) && bytes.toString('hex', 0, 3) !== 'efbbbf';
  return isCodePage
    ? { text: bytes.toString('latin1'), encoding: 'latin1' }
    : { text: content ?? '', encoding: 'utf8' };
};

/** `replacements` gives the new text of entries by line, empty to remove one. Every comment stays. */
export const rewriteKnownFailures = (
  file: KnownFailuresFile,
  replacements: ReadonlyMap<number, string>,
  additions: readonly string[],
): void => {
  const { text, encoding } = asSaved(file);
  const kept = linesOf(text).flatMap((line, index) => {
    const replacement = replacements.get(index + 1);
    if (replacement === undefined) return [line];
    return [replacement, commentOf(line)].filter(Boolean).join('  ') || [];
  });
  const header = kept.some((line) => versionPattern.test(line)) ? [] : [versionLine];
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const updated = [...header, ...kept, ...additions, ''].join(lineEnd);
  if (updated === text) return;
  writeFileAtomically(file.content === undefined ? file.path : realpathSync(file.path), Buffer.from(updated, encoding));
};

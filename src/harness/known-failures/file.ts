import { isUtf8 } from 'node:buffer';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { readBytes, requireWritable, writeFileAtomically } from '../../corpus/files.js';
import { readTextFile } from '../../input/text-file.js';
import { corpusVersion, requireFormatVersion } from '../../corpus/version.js';
import { messageOf, UsageError } from '../../errors.js';
import { groupBy } from '../../group-by.js';
import { formatCount } from '../../text.js';
import { type IdGlob, idGlob } from '../selection/id-glob.js';
import { type Unsupported, parseUnsupported } from './unsupported.js';
import { parseSymptom, type Symptom } from './symptom.js';

const formatVersion = 2;
const versionLine = `# dmrs-conformance known failures, format version ${formatVersion}`;
const versionPattern = /^\s*#\s*dmrs-conformance known failures, format version (\d+)/i;
const coveredPattern = /^\s*#\s*covers corpus [\d.]+ in:(.*)/i;
const longestLine = 4096;
const mostMebibytes = 64;
const mostLines = 1_000_000;

export interface Entry {
  /** A file may repeat an entry. */
  readonly lines: readonly number[];
  /** The line without its comment. */
  readonly text: string;
  readonly pattern: string;
  /** Absent where the pattern is one id. */
  readonly glob?: IdGlob;
  /** Absent where any failure will do. */
  readonly symptom?: Symptom;
  /** Present where the entry is about what is unsupported, and not about a failure. */
  readonly unsupported?: Unsupported;
  readonly hasComment: boolean;
}

export interface KnownFailuresFile {
  readonly path: string;
  readonly version: number;
  /** Undefined if the file is yet to be made. */
  readonly content: string | undefined;
  readonly entries: readonly Entry[];
  /** The suites in which it also covers the vectors that were added since corpus 1.1.0. */
  readonly coveredSuites: readonly string[];
}

const linesOf = (content: string): string[] =>
  content === '' ? [] : content.replace(/\r?\n$/, '').split(/\r\n|\r|\n/, mostLines + 1);

const commentOf = (line: string): string => (line.includes('#') ? line.slice(line.indexOf('#')) : '');

const parseEntry = (text: string, lines: readonly number[], hasComment: boolean): Entry => {
  if (text.length > longestLine) throw new UsageError(`the entry is longer than ${longestLine} characters`);
  const [pattern = ''] = text.split(/\s/, 1);
  const how = text.slice(pattern.length).trim();
  const unsupported = parseUnsupported(pattern, how);
  const glob = /[*?[{]/.test(pattern) ? idGlob(pattern) : undefined;
  return {
    lines,
    text,
    pattern,
    glob,
    symptom: how && !unsupported ? parseSymptom(how) : undefined,
    unsupported,
    hasComment,
  };
};

const tooLarge = (path: string, limit: string): UsageError =>
  new UsageError(`${path} is over the limit of ${limit} for a known-failures file; use globs to shorten it`);

const requireUpdatable = (path: string): void => {
  if (!existsSync(path)) requireWritable(path);
  else if (statSync(path).isFile()) requireWritable(realpathSync(path));
  else throw new UsageError(`cannot update ${path}: it is not a regular file`);
};

export const readKnownFailures = (path: string, isUpdate: boolean): KnownFailuresFile => {
  if (isUpdate) requireUpdatable(path);
  if (!existsSync(path)) {
    if (isUpdate) return { path, version: formatVersion, content: undefined, entries: [], coveredSuites: [] };
    throw new UsageError(`cannot read ${path}: no such file; --update-known-failures creates it`);
  }
  if (statSync(path).size > mostMebibytes * 2 ** 20) throw tooLarge(path, `${mostMebibytes} MiB`);
  const content = readTextFile(path, mostMebibytes * 2 ** 20);
  const lines = linesOf(content);
  if (lines.length > mostLines) throw tooLarge(path, `${formatCount(mostLines)} lines`);
  const [, stated = 1] = versionPattern.exec(lines.find((line) => versionPattern.test(line)) ?? '') ?? [];
  requireFormatVersion(path, Number(stated), formatVersion);
  const written = lines.flatMap((line, index) => {
    const comment = commentOf(line);
    const text = line.slice(0, line.length - comment.length).trim();
    return text ? [{ text, line: index + 1, comment }] : [];
  });
  const entries = [...groupBy(written, ({ text }) => text)].map(([text, copies]) => {
    const [numbers, hasComment] = [copies.map(({ line }) => line), copies.some(({ comment }) => comment)];
    try {
      return parseEntry(text, numbers, hasComment);
    } catch (error) {
      throw new UsageError(`${path}, line ${numbers[0]}: ${messageOf(error)}`);
    }
  });
  // Entries about support imply version 2, even if the version line was deleted.
  return {
    path,
    version: entries.some(({ unsupported }) => unsupported) ? formatVersion : Number(stated),
    content,
    entries,
    coveredSuites: lines.flatMap((line) => coveredPattern.exec(line)?.[1]?.match(/[\w-]+/g) ?? []),
  };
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
  coveredSuites: readonly string[],
): void => {
  const { text, encoding } = asSaved(file);
  const kept = linesOf(text).flatMap((line, index) => {
    if (coveredPattern.test(line)) return [];
    const replacement = replacements.get(index + 1);
    if (replacement === undefined) return [line.replace(versionPattern, versionLine)];
    return [replacement, commentOf(line)].filter(Boolean).join('  ') || [];
  });
  const header = kept.some((line) => versionPattern.test(line)) ? [] : [versionLine];
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const footer = coveredSuites.length > 0 ? [`# covers corpus ${corpusVersion} in: ${coveredSuites.join(' ')}`] : [];
  const lines = [...header, ...kept, ...additions, ...footer];
  const updated = `${lines.join(lineEnd)}${lineEnd}`;
  if (updated === text) return;
  if (lines.length > mostLines || updated.length > mostMebibytes * 2 ** 20) {
    throw tooLarge(`the updated ${file.path}`, `${mostMebibytes} MiB or ${formatCount(mostLines)} lines`);
  }
  writeFileAtomically(file.content === undefined ? file.path : realpathSync(file.path), Buffer.from(updated, encoding));
};

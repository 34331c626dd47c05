import { releaseLabel } from '../../corpus/load-release.js';
import type { Manifest } from '../../corpus/manifest.js';
import { plainText } from '../../escape.js';
import { packFormatVersion } from '../format.js';

export const packLabel = ({ release, normative, corpusVersion }: Manifest): string =>
  `dmrs-conformance ${releaseLabel({ name: release, normative })}, corpus ${corpusVersion}`;

/** A one-line comment for C and Verilog that no text can close, nest or continue on the next line. */
export const comment = (text: string): string => `/* ${plainText(text).replace(/\*(?=\/)|\/(?=\*)/g, '$& ')} */`;

/** The first line of every export. */
export const banner = (manifest: Manifest): string =>
  comment(`${packLabel(manifest)}, pack format ${packFormatVersion}. Generated; Apache-2.0.`);

export const joinLines = (lines: readonly string[]): string => `${lines.join('\n')}\n`;

export const inRows = <Item>(items: readonly Item[], length: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / length) }, (_, row) => items.slice(row * length, (row + 1) * length));

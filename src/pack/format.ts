/** Of the pack's layout and exports. The vectors have their own version, in manifest.json. */
export const packFormatVersion = 1;

export const packFileName = 'pack.json';
export const checksumsFileName = 'SHA256SUMS';

/** Path from the pack's top folder, with forward slashes, to content. */
export type PackFiles = ReadonlyMap<string, string | Uint8Array>;

export type File = [path: string, content: string | Uint8Array];

export const inFolder = (folder: string, files: readonly File[]): File[] =>
  files.map(([path, content]) => [`${folder}/${path}`, content]);

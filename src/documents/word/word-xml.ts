import { SaxesParser } from 'saxes';
import { messageOf, UsageError } from '../../errors.js';
import type { WordFile } from './word-files.js';

/** The value of an attribute, by its name without a prefix. */
export type Attribute = (name: string) => string | undefined;

/** Names come with the usual prefixes (`w:p`, `m:t`), whichever the file uses. */
export interface XmlListener {
  /** Returns false to skip the element's content and its end. */
  readonly open: (name: string, attribute: Attribute) => boolean;
  readonly close: (name: string) => void;
  readonly text: (text: string) => void;
}

const depthLimit = 200;
const tagGapLimit = 8_000_000;

/** Borders, sizes, colours and fonts other than Symbol are half of the XML, and a pattern drops them faster than the parser. */
const appearance =
  /<w:(?:top|bottom|left|right|shd|tcW|vAlign|jc|spacing|ind|keepNext|keepLines|sz|szCs|color|lang|[bi]|[bi]Cs|noProof|rFonts(?![^<>]*Symbol))(?: [^<>]*)?\/>/g;

const usualPrefixes: readonly (readonly [RegExp, string])[] = [
  [/\/wordprocessingml\/(2006\/)?main$/, 'w'],
  [/\/officeDocument\/(2006\/)?math$/, 'm'],
  [/\/markup-compatibility\/2006$/, 'mc'],
];

/** Resolves each name once. saxes' own namespace mode resolves every tag, and is much slower. */
const nameResolver = (): ((name: string, attributes: Readonly<Record<string, string>>) => string) => {
  const prefixes = new Map<string, string>();
  const names = new Map<string, string>();
  return (name, attributes) => {
    const known = names.get(name);
    if (known) return known;
    for (const [key, uri] of Object.entries(attributes)) {
      const usual = usualPrefixes.find(([pattern]) => pattern.test(uri));
      if (usual && /^xmlns(:|$)/.test(key)) prefixes.set(key.slice('xmlns:'.length), usual[1]);
    }
    const colon = name.indexOf(':');
    const prefix = name.slice(0, Math.max(colon, 0));
    const resolved = `${prefixes.get(prefix) ?? prefix}:${name.slice(colon + 1)}`;
    names.set(name, resolved);
    return resolved;
  };
};

const decoderFor = (start: Buffer): InstanceType<typeof TextDecoder> =>
  new TextDecoder(start[0] === 0xff ? 'utf-16le' : start[0] === 0xfe ? 'utf-16be' : 'utf-8');

/** Feeds the body's XML to the listener, piece by piece, until `isEnough` says so. */
export const readXml = async (
  { label, body }: WordFile,
  listener: XmlListener,
  isEnough: () => boolean,
): Promise<void> => {
  const parser = new SaxesParser<{ xmlns: false; position: false }>({ xmlns: false, position: false });
  const resolve = nameResolver();
  const open: string[] = [];
  let attributes: Record<string, string> = {};
  let [skipDepth, sinceTag] = [0, 0];
  const attribute: Attribute = (name) => {
    for (const key in attributes) if (key.slice(key.indexOf(':') + 1) === name) return attributes[key];
    return undefined;
  };
  const text = (content: string): void => (skipDepth === 0 ? listener.text(content) : undefined);

  parser.on('opentag', (tag) => {
    sinceTag = 0;
    if (open.length + skipDepth > depthLimit) throw new Error(`elements nest past the limit of ${depthLimit}`);
    if (skipDepth > 0) return void skipDepth++;
    attributes = tag.attributes;
    const name = resolve(tag.name, attributes);
    if (listener.open(name, attribute)) open.push(name);
    else skipDepth = 1;
  });
  parser.on('closetag', () => (skipDepth > 0 ? void skipDepth-- : listener.close(open.pop() ?? '')));
  parser.on('text', text);
  parser.on('cdata', text);

  try {
    let decoder;
    for await (const chunk of body.read()) {
      sinceTag += chunk.length;
      if (sinceTag > tagGapLimit) throw new Error(`a text runs past the limit of ${tagGapLimit / 1e6} MB`);
      parser.write((decoder ??= decoderFor(chunk)).decode(chunk, { stream: true }).replace(appearance, ''));
      if (isEnough()) return;
    }
    parser.close();
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(`cannot read ${label}: ${body.name}: ${messageOf(error)}`);
  }
};

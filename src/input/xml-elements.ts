import { createRequire } from 'node:module';

/** An element by its name without a prefix, as are its attributes. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  text: string;
}

const deepestNesting = 100;
const mostDescendants = 100_000;
const chunkBytes = 1 << 16;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

const withoutPrefixes = (attributes: Readonly<Record<string, string>>): XmlElement['attributes'] =>
  Object.keys(attributes).some((key) => key.includes(':'))
    ? Object.fromEntries(
        Object.entries(attributes).flatMap(([key, value]) =>
          key.startsWith('xmlns') ? [] : [[localName(key), value]],
        ),
      )
    : attributes;

/** Hands each element that has a handler to it, whole, and keeps nothing else. Throws if the XML is not well-formed. */
export const readElements = (
  xml: Uint8Array,
  handlers: Readonly<Record<string, (element: XmlElement) => void>>,
): void => {
  const { SaxesParser } = createRequire(import.meta.url)('saxes') as typeof import('saxes');
  const parser = new SaxesParser<{ xmlns: false; position: false }>({ xmlns: false, position: false });
  const open: XmlElement[] = [];
  let [depth, descendants] = [0, 0];
  parser.on('opentag', (tag) => {
    const name = localName(tag.name);
    if (++depth > deepestNesting) throw new Error(`elements nest deeper than ${deepestNesting}`);
    if (open.length === 0 && !Object.hasOwn(handlers, name)) return;
    descendants = open.length === 0 ? 0 : descendants + 1;
    if (descendants > mostDescendants) throw new Error(`an element holds more than ${mostDescendants} others`);
    const element = { name, attributes: withoutPrefixes(tag.attributes), children: [], text: '' };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    depth--;
    const element = open.pop();
    if (element && open.length === 0) handlers[element.name]?.(element);
  });
  const onText = (text: string): void => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  parser.on('text', onText);
  parser.on('cdata', onText);
  const decoder = new TextDecoder(xml[0] === 0xff ? 'utf-16le' : xml[0] === 0xfe ? 'utf-16be' : 'utf-8');
  for (let at = 0; at < xml.length; at += chunkBytes) {
    parser.write(decoder.decode(xml.subarray(at, at + chunkBytes), { stream: true }));
  }
  parser.close();
};

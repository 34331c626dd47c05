// A log is not an XML document: it has text around its tags, and tags that are never opened or closed.

interface Tag {
  readonly name: string;
  readonly line: number;
  readonly opens: boolean;
  readonly closes: boolean;
  readonly attributes: string;
  /** Since the tag before. */
  readonly textBefore: string;
}

const tag = /<(\/?)([A-Za-z_][\w.:-]*)(\s[^<>]*?|)(\/?)>/g;

export function* tagsOf(lines: readonly string[]): Generator<Tag> {
  let textBefore = '';
  for (const [index, content] of lines.entries()) {
    let end = 0;
    for (const { 0: whole, 1: slash, 2: name = '', 3: attributes = '', 4: empty, index: at } of content.matchAll(tag)) {
      // Text before a line's first tag is log text.
      if (end > 0) textBefore += content.slice(end, at);
      yield { name, line: index + 1, opens: !slash, closes: Boolean(slash || empty), attributes, textBefore };
      [textBefore, end] = ['', at + whole.length];
    }
    textBefore += `${content.slice(end)} `;
  }
}

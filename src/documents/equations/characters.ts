/** The Symbol font from 0x20 and from 0xA0. The pieces of tall brackets keep code points of their own. */
const symbolFont = [
  ' !∀#∃%&∋()*+,-./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}~',
  '€ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭',
] as const;

/** Word and PDF files put the font's codes at U+F000. */
export const fromSymbolFont = (code: number): string | undefined => {
  const byte = code >= 0xf000 ? code - 0xf000 : code;
  return byte < 0xa0 ? symbolFont[0][byte - 0x20] : symbolFont[1][byte - 0xa0];
};

const spellings: readonly (readonly [RegExp, string])[] = [
  [/[\u00AD\u200B-\u200F\u2060-\u2064\uFEFF]/g, ''],
  [/[\u2010-\u2015\u2212]/g, '-'],
  [/[‘’′ʹ]/g, "'"],
  [/[“”]/g, '"'],
  [/[⋅∙•]/g, '·'],
  [/[⋯⋮]/g, '...'],
  [/[\u0305\u033F]/g, '\u0304'],
  [/[≦⩽]/g, '≤'],
  [/[≧⩾]/g, '≥'],
  [/[〈\u2329]/g, '⟨'],
  [/[〉\u232A]/g, '⟩'],
  [/∆/g, 'Δ'],
  [/∗/g, '*'],
  [/∣/g, '|'],
  [/[∕⁄]/g, '/'],
  [/∼/g, '~'],
  [/、/g, ','],
];

/** One spelling for characters that differ only by font or by the editor that wrote them. */
export const plainCharacters = (text: string): string =>
  /^[ -~]*$/.test(text)
    ? text
    : spellings.reduce(
        (result, [pattern, plain]) => result.replace(pattern, plain),
        text.replace(/[²³¹⁰⁴-⁹]+/g, '^$&').normalize('NFKC'),
      );

export const accents = {
  bar: '\u0304',
  tilde: '\u0303',
  hat: '\u0302',
  dot: '\u0307',
  arrow: '\u20D7',
  underline: '\u0332',
} as const;

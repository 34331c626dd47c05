// Office Math, ECMA-376 part 1, 22.1.
import { accents } from './characters.js';
import { type Line, pile, type Term } from './linear.js';

export interface MathElement {
  /** Without its `m:`. */
  readonly name: string;
  readonly value?: string | undefined;
  readonly children: (MathElement | string)[];
  /** A tracked change takes away the fraction, bracket or the like, and leaves what it holds. */
  isDeleted?: boolean | undefined;
}

const named = ({ children }: MathElement, name: string): MathElement[] =>
  children.flatMap((child) => (typeof child === 'object' && child.name === name ? [child] : []));

export const readOmml = (element: MathElement | string): Line => {
  if (typeof element === 'string') return [element];
  const parts = (name: string): Line[] => named(element, name).map(readOmml);
  const part = (name: string): Line => parts(name).flat();
  const property = (name: string): string | undefined =>
    named(element, `${element.name}Pr`).flatMap((properties) => named(properties, name))[0]?.value;
  const scripts = (): Term => ({ type: 'scripts', sub: part('sub'), sup: part('sup') });

  switch (element.isDeleted ? '' : element.name) {
    case 'sSub':
    case 'sSup':
    case 'sSubSup':
      return [...part('e'), scripts()];
    case 'sPre':
      return [scripts(), ...part('e')];
    case 'nary':
      return [property('chr') ?? '∫', scripts(), ...part('e')];
    case 'limLow':
      return [...part('e'), { type: 'scripts', sub: part('lim') }];
    case 'limUpp':
      return [...part('e'), { type: 'scripts', sup: part('lim') }];
    case 'f':
      if (property('type') === 'noBar') return [pile([part('num'), part('den')])];
      if (property('type') === 'lin') return [...part('num'), '/', ...part('den')];
      return [{ type: 'fraction', over: part('num'), under: part('den') }];
    case 'rad':
      return [{ type: 'root', radicand: part('e'), degree: part('deg') }];
    case 'd': {
      const inside = parts('e').flatMap((line, at) => (at > 0 ? [property('sepChr') ?? '|', ...line] : line));
      return [property('begChr') ?? '(', ...inside, property('endChr') ?? ')'];
    }
    case 'acc':
      return [{ type: 'accent', base: part('e'), mark: property('chr') ?? accents.hat }];
    case 'bar':
      return [{ type: 'accent', base: part('e'), mark: property('pos') === 'top' ? accents.bar : accents.underline }];
    case 'm':
      return [{ type: 'matrix', rows: named(element, 'mr').map((row) => named(row, 'e').map(readOmml)) }];
    case 'eqArr':
      // An ampersand marks where the lines align.
      return [
        pile(
          parts('e').map((line) => line.map((term) => (typeof term === 'string' ? term.replaceAll('&', '') : term))),
        ),
      ];
    case 'oMathPara':
      return [pile(parts('oMath'))];
    case 'func':
      return [...part('fName'), ' ', ...part('e')];
    default:
      return element.children.flatMap(readOmml);
  }
};

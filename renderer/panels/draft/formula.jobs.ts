import type { Formula } from '../../../core/algebra/formula.ts';
import { parseFormulas } from '../../../core/algebra/parse.ts';
import { printPolynomial } from '../../../core/algebra/print.ts';
import { readFormula, ringFor } from '../../../core/algebra/read.ts';
import { ALGEBRAS, type AlgebraName } from '../../../core/algebra/tables.ts';

/** Longer formulas take KaTeX too long, and nobody reads them. */
const LONGEST_TEX = 1_500;
/** Of irrational coefficients. */
const DIGITS = 5;

const shown = (lines: string[]): string[] => (lines.join('').length > LONGEST_TEX ? [] : lines);

/** The polynomial multiplied out, as lines of LaTeX. */
export function typesetMotion(formula: string, algebra: AlgebraName): string[] {
  const reading = readFormula(formula, ALGEBRAS[algebra]);
  return shown([`C = ${printPolynomial(ringFor(ALGEBRAS[algebra], [reading]), reading.polynomial, 'latex', DIGITS)}`]);
}

/** The coordinates as they were understood, one line of LaTeX each. */
export function typesetCurve(formula: string): string[] {
  const coordinates = parseFormulas(formula, {
    symbols: ['t', 'a', 'θ', 'π'],
    functions: ['sin', 'cos', 'tan', 'sqrt'],
  });
  return shown(coordinates.slice(0, 3).map((coordinate, n) => `${'xyz'[n]} = ${typeset(coordinate)}`));
}

const bracketed = (tex: string): string => `\\left(${tex}\\right)`;
const isSum = (formula: Formula): boolean =>
  formula.type === 'negation' ||
  (formula.type === 'run' && formula.rest.some(({ operator }) => '+-'.includes(operator)));
const asFactor = (formula: Formula): string => (isSum(formula) ? bracketed(typeset(formula)) : typeset(formula));

function typesetRun({ first, rest }: Formula & { type: 'run' }): string {
  const join = (left: string, { operator, operand }: (typeof rest)[number], n: number): string => {
    if (operator === '/') return `\\dfrac{${n ? left : typeset(first)}}{${typeset(operand)}}`;
    const right = asFactor(operand);
    if (operator !== '*') return `${left} ${operator} ${right}`;
    const factor = n || first.type === 'negation' ? left : asFactor(first);
    return `${factor}${/^[\d.]/.test(right) ? ' \\cdot ' : ' '}${right}`;
  };
  return rest.reduce(join, typeset(first));
}

function typeset(formula: Formula): string {
  switch (formula.type) {
    case 'number':
      return formula.text.replace(/e\+?(-?\d+)/i, ' \\cdot 10^{$1}');
    case 'symbol':
      return formula.name;
    case 'call':
      if (formula.name === 'sqrt') return `\\sqrt{${typeset(formula.argument)}}`;
      return `\\${formula.name}(${typeset(formula.argument)})`;
    case 'negation':
      return `-${asFactor(formula.operand)}`;
    case 'power': {
      const { base, exponent } = formula;
      const simple = ['number', 'symbol', 'call'].includes(base.type);
      return `${simple ? typeset(base) : bracketed(typeset(base))}^{${typeset(exponent)}}`;
    }
    case 'run':
      return typesetRun(formula);
  }
}

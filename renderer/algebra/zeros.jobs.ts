import { IRRATIONAL_NOTE } from '../../core/algebra/constants.ts';
import type { Polynomial } from '../../core/algebra/polynomial.ts';
import { printFactors, printPolynomial } from '../../core/algebra/print.ts';
import { readFormula, ringFor } from '../../core/algebra/read.ts';
import { ringOf } from '../../core/algebra/ring.ts';
import { ALGEBRAS, type AlgebraName } from '../../core/algebra/tables.ts';
import { doubles, rationals } from '../../core/numbers/field.ts';
import { type Rational, rationalToNumber } from '../../core/numbers/rational.ts';
import { readElement } from '../../core/zeros/elements.ts';
import { findZeros, quotientBy, withoutExactValues } from '../../core/zeros/index.ts';
import { newtonZero } from '../../core/zeros/newton.ts';
import { countZeros, describeZero, printClass, printValue, printZero, withValue } from '../../core/zeros/print.ts';
import type { Root, Zero } from '../../core/zeros/zero.ts';
import { type Block, DIGITS, formulaRow, type Row, readField } from './results.ts';
import type { Inputs } from './sheets.ts';

const LISTED_ZEROS = 600;

/** The polynomial that an answer belongs to: the fields may have changed since. */
export interface Problem {
  algebra: AlgebraName;
  formula: string;
  p: Polynomial<Rational>;
}

export interface Answer {
  problem: Problem;
  /** The polynomial, and its companion. */
  rows: Row[];
  summary: string;
  zeros: readonly Zero[];
  unlisted: number;
  roots: readonly Root[];
  singular: string[];
  /** What the plotted roots are roots of. */
  source: 'companion' | 'summands' | 'content';
}

export function solve(inputs: Inputs): Answer {
  const name = inputs.algebra as AlgebraName;
  const reading = readField(inputs, 'p', (text) => readFormula(text, ALGEBRAS[name]));
  const { polynomial: p, irrational } = reading;
  const ring = ringFor(ALGEBRAS[name], [reading]);
  const found = findZeros(ring.algebra, p);
  const { zeros, roots, companion, singular } = irrational ? withoutExactValues(found) : found;
  const row = (label: string, q: Polynomial<Rational>): Row =>
    formulaRow(label, (notation, digits) => printPolynomial(ring, q, notation, digits));
  const label = ring.algebra.units.includes('ε') ? '\\text{primal part of } p\\bar p =' : 'p\\bar p =';
  return {
    problem: { algebra: name, formula: inputs.p, p },
    rows: [
      { ...row('p =', p), ...(irrational && { words: IRRATIONAL_NOTE }) },
      ...(companion ? [row(label, companion.map(ring.scalar))] : []),
    ],
    summary: countZeros(zeros),
    zeros: zeros.slice(0, LISTED_ZEROS),
    unlisted: Math.max(0, zeros.length - LISTED_ZEROS),
    roots,
    singular: singular.map((point) => printValue(ring.algebra, { value: point.value }, 'text', 6)),
    source: companion?.length ? 'companion' : ring.algebra.commutative ? 'summands' : 'content',
  };
}

function classRows({ algebra: name }: Problem, zero: Zero): Row[] {
  const algebra = ALGEBRAS[name];
  if (algebra.commutative) return [{ words: 'In a commutative algebra each element is a class of its own.' }];
  const { real, norm } = printClass(algebra, zero, 'latex', DIGITS);
  const share = {
    isolated: 'this is its only zero',
    line: 'a line of it consists of zeros',
    class: 'all of it consists of zeros',
    family: '',
  }[zero.kind];
  return [
    {
      tex: `\\operatorname{Re} z = ${real}, \\quad z\\bar z = ${norm}`,
      words: zero.shape && `A ${zero.shape}: ${share}.`,
    },
  ];
}

/** A picked zero, its class and its right factor. */
export function explain(problem: Problem, zero: Zero): Block[] {
  const algebra = ALGEBRAS[problem.algebra];
  const { quotient, exact } = quotientBy(algebra, problem.p, zero);
  const factor = formulaRow('t - z =', (notation, digits) =>
    withValue(algebra, zero, (ring, z) => printFactors(ring, [z], notation, digits).slice(1, -1)),
  );
  const rest = formulaRow('q =', (notation, digits) =>
    exact
      ? printPolynomial(ringOf(algebra, rationals), exact, notation)
      : printPolynomial(ringOf(algebra, doubles), quotient, notation, digits),
  );
  const value = formulaRow('z =', (notation, digits) => printZero(algebra, zero, notation, digits));
  const words = zero.kind === 'class' ? 'One member of the class.' : describeZero(algebra, zero);
  return [
    { title: 'Zero', rows: [{ ...value, words }] },
    { title: zero.kind === 'family' ? 'Class of this member' : 'Class', rows: classRows(problem, zero) },
    { title: 'Right factor', rows: [factor, { ...rest, label: 'p = q\\,(t - z) \\text{ with } q =' }] },
  ];
}

export function newton({ algebra: name, p }: Problem, start: string): { row: Row; value: readonly number[] } {
  const algebra = ALGEBRAS[name];
  const { value, steps, residual } = newtonZero(algebra, p, readElement(start, algebra).map(rationalToNumber));
  const row = formulaRow('z =', (notation, digits) => printValue(algebra, { value }, notation, digits));
  return { row: { ...row, words: `Steps: ${steps}. Relative residual: ${residual.toExponential(1)}.` }, value };
}

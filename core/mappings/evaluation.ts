// Ziegler's reduction: a quaternion x = a + b·v with v² = −1 behaves like the complex number y = a + b·i, so that
// xⁿ = Re yⁿ + Im yⁿ·v. Evaluation then needs only real polynomials at complex points.
import { evaluate, type Polynomial } from '../algebra/polynomial.ts';
import { type Element, type Ring, ringOf } from '../algebra/ring.ts';
import { ALGEBRAS } from '../algebra/tables.ts';
import { Failure } from '../failure.ts';
import { checkLimit } from '../limits.ts';
import * as complex from '../numbers/complex.ts';
import { evaluateAtComplexPoints } from '../numbers/fft-evaluation.ts';
import { doubles } from '../numbers/field.ts';
import { columnsOf } from './rounded-product.ts';
import { checkFinite, checkSequenceDegree } from './sequences.ts';

/** With fewer terms or points than these, evaluating point by point is as quick. */
const FEWEST_TERMS = 8;
const FEWEST_FOLD_POINTS = 32;

const quaternions = ringOf(ALGEBRAS.quaternion, doubles);

interface Reduced {
  logRadii: Float64Array;
  angles: Float64Array;
  /** The `v` of each point. */
  axes: Element[];
}

function reduce(points: readonly Element[]): Reduced {
  const reduced: Reduced = {
    logRadii: new Float64Array(points.length),
    angles: new Float64Array(points.length),
    axes: [],
  };
  for (const [n, [w, x, y, z]] of points.entries()) {
    const imaginary = Math.hypot(x, y, z);
    reduced.logRadii[n] = Math.log(Math.hypot(w, imaginary));
    reduced.angles[n] = Math.atan2(imaginary, w);
    reduced.axes.push(imaginary === 0 ? [0, 1, 0, 0] : [0, x / imaginary, y / imaginary, z / imaginary]);
  }
  return reduced;
}

const checkPoints = (points: readonly Element[]): void => checkLimit('points', points.length, 'Use fewer at a time.');

/**
 * The one-sided polynomial `Σ aₙ·xⁿ` (right) or `Σ xⁿ·aₙ` (left) at many quaternions.
 * The error is below 1e-9·Σ|aₙ|·max(1, |x|)ⁿ.
 */
export function evaluateOneSided(
  p: Polynomial,
  points: readonly Element[],
  side: 'left' | 'right' = 'right',
): Element[] {
  checkSequenceDegree(p.length - 1);
  checkPoints(points);
  if (p.length < FEWEST_TERMS) return checkFinite(points.map((x) => evaluate(quaternions, p, x, side)));
  const { logRadii, angles, axes } = reduce(points);
  const columns = evaluateAtComplexPoints(columnsOf(p, 4), logRadii, angles);
  const values = axes.map((axis, n) => {
    const [re, im] = [columns.map((column) => column[2 * n]), columns.map((column) => column[2 * n + 1])];
    return quaternions.add(re, side === 'right' ? quaternions.multiply(im, axis) : quaternions.multiply(axis, im));
  });
  return checkFinite(values);
}

/** The number of terms in a w-fold polynomial, given as w + 1 sequences. */
function termsOf<T>(sequences: readonly Polynomial<T>[]): number {
  const folds = sequences.length - 1;
  if (folds < 1) {
    throw new Failure(
      'input',
      'A w-fold polynomial needs two sequences or more.',
      'Give one for each side of the power.',
    );
  }
  checkLimit('folds', folds, 'Give fewer sequences, or evaluate it as a mapping.');
  const terms = Math.min(...sequences.map((sequence) => sequence.length));
  checkSequenceDegree((terms - 1) * folds);
  return terms;
}

/** The w-fold polynomial `Σ aₙ·xⁿ·bₙ·xⁿ·cₙ···` of the sequences `a, b, c, …` at one point, term by term. */
export function evaluateFoldAt<T>(ring: Ring<T>, sequences: readonly Polynomial<T>[], x: Element<T>): Element<T> {
  let [sum, power] = [ring.zero, ring.one];
  for (let n = 0, terms = termsOf(sequences); n < terms; n++) {
    let term = sequences[0][n];
    for (let m = 1; m < sequences.length; m++) term = ring.multiply(ring.multiply(term, power), sequences[m][n]);
    sum = ring.add(sum, term);
    power = ring.multiply(power, x);
  }
  return sum;
}

/** The coefficients, one for each n, of one monomial in the four components of xⁿ. */
interface Monomial {
  exponents: number[];
  columns: Float64Array[];
}

/** Adds `a[n]·unit·b[n]` to `sum[n]`, for all n. */
function addSandwich(sum: Float64Array[], a: Float64Array[], unit: number, b: Float64Array[]): void {
  const { products } = ALGEBRAS.quaternion;
  for (const [left, first] of a.entries()) {
    const [inner, middle] = products[left][unit];
    for (const [right, second] of b.entries()) {
      const [outer, index] = products[middle][right];
      const [target, sign] = [sum[index], inner * outer];
      for (let n = 0; n < target.length; n++) target[n] += sign * first[n] * second[n];
    }
  }
}

/** Each term is a form of degree w in the components of xⁿ. Collecting its monomials leaves far fewer than 4ʷ. */
function monomialsOf(sequences: readonly Polynomial[], terms: number): Monomial[] {
  const [first, ...rest] = sequences.map((sequence) => columnsOf(sequence.slice(0, terms), 4));
  let monomials: Monomial[] = [{ exponents: [0, 0, 0, 0], columns: first }];
  for (const sequence of rest) {
    const next = new Map<string, Monomial>();
    for (const monomial of monomials) {
      for (let unit = 0; unit < 4; unit++) {
        const exponents = monomial.exponents.with(unit, monomial.exponents[unit] + 1);
        const sum = next.get(`${exponents}`) ?? { exponents, columns: first.map(() => new Float64Array(terms)) };
        addSandwich(sum.columns, monomial.columns, unit, sequence);
        next.set(`${exponents}`, sum);
      }
    }
    monomials = [...next.values()];
  }
  return monomials;
}

/** The γ in `cos(φ)^cosines · sin(φ)^(folds − cosines) = Σ γ[r]·exp(i·(folds − 2r)·φ)`. */
function harmonics(folds: number, cosines: number): complex.Complex[] {
  const zero = complex.complex(0);
  let series = [complex.complex(1)];
  for (let m = 0; m < folds; m++) {
    const up = m < cosines ? complex.complex(0.5) : complex.complex(0, -0.5);
    series = [...series, zero].map((value, r, old) =>
      complex.add(complex.multiply(value, up), complex.multiply(old[r - 1] ?? zero, complex.conjugate(up))),
    );
  }
  return series;
}

/**
 * The w-fold polynomial `Σ aₙ·xⁿ·bₙ·xⁿ·cₙ···` of the sequences `a, b, c, …` at many quaternions; two-sided for two
 * sequences. The error is below 1e-9·Σ|aₙ|·|bₙ|···max(1, |x|)ʷⁿ.
 */
export function evaluateFold(sequences: readonly Polynomial[], points: readonly Element[]): Element[] {
  const [terms, folds] = [termsOf(sequences), sequences.length - 1];
  checkPoints(points);
  if (terms < FEWEST_TERMS * folds ** 2 || points.length < FEWEST_FOLD_POINTS * folds) {
    return checkFinite(points.map((x) => evaluateFoldAt(quaternions, sequences, x)));
  }
  const { logRadii, angles, axes } = reduce(points);
  const powered = logRadii.map((value) => folds * value);
  const values = points.map(() => [0, 0, 0, 0]);
  for (const { exponents, columns } of monomialsOf(sequences, terms)) {
    const [cosines, ei, ej, ek] = exponents;
    const weights = axes.map(([, x, y, z]) => x ** ei * y ** ej * z ** ek);
    // Harmonics of opposite sign are conjugate, so half of them serve.
    for (const [r, gamma] of harmonics(folds, cosines).entries()) {
      if (2 * r > folds || complex.norm(gamma) === 0) continue;
      const { re, im } = complex.scale(gamma, 2 * r === folds ? 1 : 2);
      const turned = angles.map((angle) => (folds - 2 * r) * angle);
      for (const [unit, column] of evaluateAtComplexPoints(columns, powered, turned).entries()) {
        for (let n = 0; n < values.length; n++)
          values[n][unit] += weights[n] * (re * column[2 * n] - im * column[2 * n + 1]);
      }
    }
    checkFinite(values);
  }
  return values;
}

/** One sequence is a one-sided polynomial, with its powers on `side`; more are a two-sided or w-fold one. */
export const evaluateSequences = (
  sequences: readonly Polynomial[],
  points: readonly Element[],
  side: 'left' | 'right',
): Element[] =>
  sequences.length === 1 ? evaluateOneSided(sequences[0], points, side) : evaluateFold(sequences, points);

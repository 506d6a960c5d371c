import { Failure } from '../failure.ts';
import { checkLimit, type LIMITS } from '../limits.ts';
import { rationals } from '../numbers/field.ts';
import { bitLength, type Rational } from '../numbers/rational.ts';
import { interpret, type Semantics, wholePower } from './formula.ts';
import { parseFormula } from './parse.ts';
import { add, multiply, negate, type Polynomial, trim } from './polynomial.ts';
import { type Element, type Ring, ringOf } from './ring.ts';
import type { Algebra } from './tables.ts';

type Exact = Polynomial<Rational>;
type Product = (ring: Ring<Rational>, p: Exact, q: Exact) => Exact;

const LOWER = 'Use a lower power.';

/** The decimal digits of the longest numerator or denominator. */
export function digitsOf(p: Exact): number {
  let bits = 0;
  for (const c of p) for (const { n, d } of c) if (n !== 0n) bits = Math.max(bits, bitLength(n), bitLength(d));
  return Math.floor(Math.max(0, bits - 4) * Math.log10(2));
}

function inverseOf(ring: Ring<Rational>, p: Exact): Element<Rational> {
  if (p.length > 1) {
    throw new Failure('input', 'A polynomial cannot have t in a denominator.', 'Multiply through by the denominator.');
  }
  const inverse = p.length > 0 && ring.inverse(p[0]);
  if (!inverse) throw new Failure('input', 'This divides by zero or by a zero divisor.', 'Change the denominator.');
  return inverse;
}

function polynomialSemantics(
  ring: Ring<Rational>,
  degreeLimit: keyof typeof LIMITS,
  product: Product,
): Semantics<Exact> {
  const bounded = (p: Exact): Exact => {
    checkLimit('digits', digitsOf(p), 'Use smaller numbers, or a lower power.');
    return p;
  };
  const times = (p: Exact, q: Exact): Exact => {
    checkLimit(degreeLimit, p.length + q.length - 2, LOWER);
    return bounded(product(ring, p, q));
  };
  return {
    number: (value) => trim(ring, [ring.scalar(value)]),
    symbol: (name) => (name === 't' ? [ring.zero, ring.one] : [ring.unit(ring.algebra.units.indexOf(name))]),
    add: (p, q) => bounded(add(ring, p, q)),
    negate: (p) => negate(ring, p),
    multiply: times,
    divide: (p, q) => times(p, [inverseOf(ring, q)]),
    power(base, [exponent = ring.zero, ...higher]) {
      if (higher.length > 0 || !ring.isReal(exponent) || exponent[0].d !== 1n) {
        throw new Failure('input', 'An exponent must be a whole number.', 'Write one such as t^2.');
      }
      const count = Math.abs(Number(exponent[0].n));
      const root = exponent[0].n < 0n ? [inverseOf(ring, base)] : base;
      if (root.length > 1) checkLimit(degreeLimit, (root.length - 1) * count, LOWER);
      else checkLimit('digits', Math.floor(count / 4), LOWER);
      return wholePower<Exact>(root, count, [ring.one], times);
    },
  };
}

/** Reads a left polynomial in `t`, exactly. Dividing by an element multiplies on the right by its inverse. */
export function readPolynomial(
  text: string,
  algebra: Algebra,
  degreeLimit: keyof typeof LIMITS = 'degree',
  product: Product = multiply,
): Exact {
  const symbols = ['t', ...algebra.units.filter((unit) => unit.length === 1)];
  return interpret(
    parseFormula(text, { symbols }),
    polynomialSemantics(ringOf(algebra, rationals), degreeLimit, product),
  );
}

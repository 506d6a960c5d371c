import { multiplyIntegers } from '../algebra/eight.ts';
import type { Element } from '../algebra/ring.ts';
import type { Algebra } from '../algebra/tables.ts';
import { checkLimit } from '../limits.ts';
import { pack, unpack } from '../numbers/convolution-packing.ts';
import { bitLength, gcd, type Rational, rational } from '../numbers/rational.ts';

/** A sequence that holds only its non-zero coefficients, by their index. */
export type Sparse<T> = ReadonlyMap<number, Element<T>>;

/** Packing, multiplying and unpacking one slot costs as much as this many products of two coefficients. */
const PRODUCTS_PER_SLOT = 5;

const lastIndex = (p: Sparse<unknown>): number => [...p.keys()].reduce((a, b) => Math.max(a, b), 0);

function largestBits(p: Sparse<bigint>): number {
  let largest = 0n;
  for (const c of p.values()) for (const value of c) largest |= value < 0n ? -value : value;
  return bitLength(largest);
}

function clearDenominators(p: Sparse<Rational>): [numerators: Sparse<bigint>, denominator: bigint] {
  let common = 1n;
  for (const c of p.values()) {
    for (const { d } of c) {
      if (common % d === 0n) continue;
      common *= d / gcd(common, d);
      checkLimit('exactBits', bitLength(common) * p.size, 'Use fewer different denominators, or compute in doubles.');
    }
  }
  return [new Map([...p].map(([index, c]) => [index, c.map(({ n, d }) => n * (common / d))])), common];
}

/** The convolution of integer sequences, term by term. */
export function convolveByTerms(algebra: Algebra, p: Sparse<bigint>, q: Sparse<bigint>): Sparse<bigint> {
  const product = new Map<number, bigint[]>();
  for (const [m, a] of p) {
    for (const [n, b] of q) {
      const [term, sum] = [multiplyIntegers(algebra, a, b), product.get(m + n)];
      if (!sum) product.set(m + n, term);
      else for (let unit = 0; unit < sum.length; unit++) sum[unit] += term[unit];
    }
  }
  return product;
}

const slotDigits = (algebra: Algebra, p: Sparse<bigint>, q: Sparse<bigint>): number =>
  Math.ceil((largestBits(p) + largestBits(q) + Math.log2(algebra.units.length * Math.min(p.size, q.size)) + 2) / 4);

/** The same, as one product of two elements whose coefficients are packed sequences: eight for quaternions. */
export function convolveByPacking(algebra: Algebra, p: Sparse<bigint>, q: Sparse<bigint>): Sparse<bigint> {
  const digits = slotDigits(algebra, p, q);
  const packed = (sequence: Sparse<bigint>): bigint[] =>
    algebra.units.map((_, unit) => {
      const column = Array<bigint>(lastIndex(sequence) + 1).fill(0n);
      for (const [index, c] of sequence) column[index] = c[unit];
      return pack(column, digits);
    });
  const length = lastIndex(p) + lastIndex(q) + 1;
  const columns = multiplyIntegers(algebra, packed(p), packed(q)).map((value) => unpack(value, digits, length));
  const product = new Map<number, Element<bigint>>();
  for (let index = 0; index < length; index++) {
    if (columns.every((column) => column[index] === 0n)) continue;
    const coefficient = columns.map((column) => column[index]);
    product.set(index, coefficient);
  }
  return product;
}

/** The exact convolution of two sequences, by the method that is quicker at their size. */
export function convolveExactly(algebra: Algebra, p: Sparse<Rational>, q: Sparse<Rational>): Sparse<Rational> {
  const product = new Map<number, Element<Rational>>();
  if (p.size === 0 || q.size === 0) return product;
  const [[a, first], [b, second]] = [clearDenominators(p), clearDenominators(q)];
  const [slots, terms] = [lastIndex(p) + lastIndex(q) + 1, p.size * q.size];
  const bits = 4 * slotDigits(algebra, a, b) * Math.min(slots, terms);
  checkLimit('exactBits', bits, 'Use shorter numbers or a lower degree, or compute in doubles.');
  const convolve = terms > PRODUCTS_PER_SLOT * slots ? convolveByPacking : convolveByTerms;
  const denominator = first * second;
  for (const [index, c] of convolve(algebra, a, b)) {
    if (c.every((value) => value === 0n)) continue;
    const coefficient = c.map((value) => rational(value, denominator));
    product.set(index, coefficient);
  }
  return product;
}

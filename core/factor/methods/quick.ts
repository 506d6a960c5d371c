import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Element } from '../../algebra/ring.ts';
import type { Algebra } from '../../algebra/tables.ts';
import { Failure } from '../../failure.ts';
import type { Complex } from '../../numbers/complex.ts';
import { approximateRoots } from '../../numbers/roots-doubles.ts';
import { TOLERANCES } from '../../tolerances.ts';
import { type Kernel, kernelOf } from '../arithmetic/kernel.ts';
import { flip } from '../flips/flip.ts';
import { orders, spreadOut } from '../flips/orders.ts';

/** `leading · (t − h₁)···(t − hₙ)` in doubles. */
export interface Factors {
  leading: Element;
  factors: readonly Element[];
  /** Of the product, against the polynomial's largest coefficient. */
  error: number;
}

/** A root this near the real axis, against its size, is a real one. */
const REAL_SHARE = 1e-9;

/** How far `leading · (t − h₁)···(t − hₙ)` is from `p`, against its largest coefficient. NaN if anything is not finite. */
export function productError(algebra: Algebra, p: Polynomial, leading: Element, factors: readonly Element[]): number {
  const { multiply, multiplyAdd } = kernelOf(algebra);
  // Multiplying by t + h gives the coefficients of p(−t), up to sign, and spares negating each factor.
  const product = [leading];
  for (let m = 0; m < factors.length; m++) {
    product.push(multiply(product[m], factors[m]));
    for (let n = m; n > 0; n--) product[n] = multiplyAdd(product[n - 1], factors[m], product[n]);
  }
  let [gap, size] = [0, 0];
  for (let n = 0; n < product.length; n++) {
    const wanted = p[factors.length - n];
    const found = product[n];
    const sign = n & 1 ? -1 : 1;
    for (let unit = 0; unit < found.length; unit++) {
      gap = Math.max(gap, Math.abs(sign * found[unit] - wanted[unit]));
      size = Math.max(size, Math.abs(wanted[unit]));
    }
  }
  return gap / size;
}

/** The norm's quadratic factors as `[trace, constant]`, by rising trace. Neighbouring real roots pair up. */
function quadratics({ inner }: Kernel, monic: Polynomial): [number, number][] {
  const norm: number[] = [];
  for (let n = 0; n < 2 * monic.length - 1; n++) {
    let sum = 0;
    for (let m = Math.max(0, n - monic.length + 1); 2 * m <= n; m++)
      sum += (2 * m < n ? 2 : 1) * inner(monic[m], monic[n - m]);
    norm.push(sum);
  }
  const roots = approximateRoots(norm).sort((a, b) => a.re - b.re);
  const isReal = ({ re, im }: Complex): boolean => Math.abs(im) <= REAL_SHARE * Math.abs(re);
  const upper = roots.filter((root) => root.im > 0 && !isReal(root));
  const found = spreadOut(upper, (root) => root).map(({ re, im }): [number, number] => [2 * re, re * re + im * im]);
  const real = roots.filter(isReal);
  for (let n = 1; n < real.length; n += 2) found.push([real[n - 1].re + real[n].re, real[n - 1].re * real[n].re]);
  return found;
}

/** The right zero of the remainder of `p` by `t² − trace·t + constant`. */
function zeroOfRemainder({ multiply, inverse }: Kernel, p: Polynomial, trace: number, constant: number): number[] {
  const slope = p[0].slice();
  const offset = p[0].slice();
  for (let unit = 0; unit < slope.length; unit++) {
    let high = 0;
    let low = 0;
    for (let n = p.length - 1; n >= 0; n--) {
      const next = low + trace * high;
      low = p[n][unit] - constant * high;
      high = next;
    }
    slope[unit] = -high;
    offset[unit] = low;
  }
  return multiply(inverse(slope), offset);
}

/** Takes from a dual factor `h₀ + u + εm` the rounding that would make it slide: `m ← m − (u·m / u·u)·u`. */
function asRotation(h: number[]): number[] {
  if (h.length < 8) return h;
  const pitch = (h[1] * h[5] + h[2] * h[6] + h[3] * h[7]) / (h[1] * h[1] + h[2] * h[2] + h[3] * h[3]) || 0;
  h[4] = 0;
  for (let n = 1; n < 4; n++) h[n + 4] -= pitch * h[n];
  return h;
}

/** LSS algorithm 2 in doubles, not multiplied back. Of a polynomial that is nearly a motion, it gives a motion near it. */
export function uncheckedFactors(algebra: Algebra, p: Polynomial): Element[] | undefined {
  const kernel = kernelOf(algebra);
  const leading = p[p.length - 1];
  const inverse = kernel.inverse(leading);
  const rest = p.map((c) => kernel.multiply(inverse, c));
  if (!rest.every((c) => Number.isFinite(kernel.inner(c, c)))) return undefined;
  const norms = quadratics(kernel, rest);
  if (norms.length !== p.length - 1) return undefined;
  const factors: Element[] = [];
  for (let degree = norms.length; degree > 0; degree--) {
    const [trace, constant] = norms[degree - 1];
    const h = asRotation(degree > 1 ? zeroOfRemainder(kernel, rest, trace, constant) : rest[0].map((value) => -value));
    for (let n = degree - 1; n > 0; n--) rest[n] = kernel.multiplyAdd(rest[n + 1], h, rest[n]);
    rest.shift();
    factors.push(h);
  }
  return factors.reverse();
}

/**
 * The factors of a generic polynomial (a motion, if dual) in doubles. They come by rising real part, up to degree 8.
 * Undefined where they do not multiply back: `factorDoubles` then goes on in higher precision.
 */
export function quickFactors(algebra: Algebra, p: Polynomial): Factors | undefined {
  const factors = uncheckedFactors(algebra, p);
  if (!factors) return undefined;
  const leading = p[p.length - 1];
  const error = productError(algebra, p, leading, factors);
  return error <= TOLERANCES.product ? { leading, factors, error } : undefined;
}

/** The factorizations that flips reach from `first`, itself included: lazily, and each multiplied back. */
export function* flippedFactors(algebra: Algebra, p: Polynomial, first: Factors): Generator<Factors> {
  const { leading } = first;
  for (const factors of orders<Element>(first.factors, (h, g) => flip(algebra, h, g))) {
    const error = factors === first.factors ? first.error : productError(algebra, p, leading, factors);
    if (!(error <= TOLERANCES.product)) {
      throw new Failure('undecided', 'Doubles do not suffice for this order of the factors.', 'Factorize exactly.');
    }
    yield { leading, factors, error };
  }
}

// An algebra that does not commute is a ring of 2×2 matrices, once complex numbers are allowed. A zero z of p with the
// eigenvalue λ has its eigenvector in the kernel of p(λ), so λ is a root of the companion det p. Two roots with
// different kernels therefore make exactly one zero. Kernels are held as null vectors, which need no choice of matrices.
import type { Element, Ring } from '../algebra/ring.ts';
import { squareOf } from '../algebra/summands.ts';

/** The sum of the coefficients' sizes. */
export function sizeOf<T>({ field }: Ring<T>, a: readonly T[]): T {
  return a.reduce(
    (sum, value) => (field.sign(value) < 0 ? field.subtract(sum, value) : field.add(sum, value)),
    field.zero,
  );
}

export const over = <T>(ring: Ring<T>, a: Element<T>, divisor: T): Element<T> =>
  ring.scale(a, ring.field.divide(ring.field.one, divisor));

/** `re + I·im`, where the complex unit I commutes with everything. */
export interface Complexified<T> {
  re: Element<T>;
  im: Element<T>;
}

/** For a zero divisor `v`, an element of size 1 and square 0 whose image and kernel are the kernel of `v`. */
export function nullVector<T>(ring: Ring<T>, { re, im }: Complexified<T>): Complexified<T> {
  const { multiply, field } = ring;
  const candidates = [1, 2, 3].map((unit) => {
    const [a, b] = [re, im].map((part) => multiply(ring.conjugate(part), ring.unit(unit)));
    const product = {
      re: ring.subtract(multiply(a, re), multiply(b, im)),
      im: ring.add(multiply(a, im), multiply(b, re)),
    };
    return { ...product, size: sizeOf(ring, [...product.re, ...product.im]) };
  });
  const best = candidates.reduce((a, b) => (field.sign(field.subtract(b.size, a.size)) > 0 ? b : a));
  return { re: over(ring, best.re, best.size), im: over(ring, best.im, best.size) };
}

/** The transpose of an element's matrix. For a null vector, that of the kernel at right angles to its own. */
export const transpose = <T>({ algebra, field }: Ring<T>, n: Element<T>): Element<T> =>
  n.map((value, unit) => (squareOf(algebra, unit) < 0 ? field.negate(value) : value));

/**
 * The element with the real eigenvalues λ and μ, given the product of their null vectors in this order.
 * The product's real part vanishes exactly when the two kernels are one; then there is no such element.
 */
export function withEigenvalues<T>(ring: Ring<T>, lambda: T, mu: T, product: Element<T>): Element<T> {
  const { add, subtract, divide } = ring.field;
  return ring.add(ring.scalar(mu), ring.scale(product, divide(subtract(lambda, mu), add(product[0], product[0]))));
}

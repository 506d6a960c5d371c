import type { Element } from '../../algebra/ring.ts';
import type { Algebra } from '../../algebra/tables.ts';

/** The arithmetic in doubles of a non-commutative algebra of four units, or of its duals, written out. */
export interface Kernel {
  /** The sign with which each of the first four coordinates' squares enters the norm. */
  readonly form: readonly number[];
  multiply(a: Element, b: Element): number[];
  /** `a·b + c` */
  multiplyAdd(a: Element, b: Element, c: Element): number[];
  /** The real part of `a·b̄`. */
  inner(a: Element, b: Element): number;
  /** Not finite for a zero divisor. */
  inverse(a: Element): number[];
}

const ZERO: Element = [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0];

function fourUnitKernel({ products }: Algebra): Kernel {
  const [ii, jj, kk] = [products[1][1][0], products[2][2][0], products[3][3][0]];
  const [jk, ki, ij] = [products[2][3][0], products[3][1][0], products[1][2][0]];
  const inner = (a: Element, b: Element): number =>
    a[0] * b[0] - ii * a[1] * b[1] - jj * a[2] * b[2] - kk * a[3] * b[3];
  const multiplyAdd = (a: Element, b: Element, c: Element): number[] => [
    c[0] + a[0] * b[0] + ii * a[1] * b[1] + jj * a[2] * b[2] + kk * a[3] * b[3],
    c[1] + a[0] * b[1] + a[1] * b[0] + jk * (a[2] * b[3] - a[3] * b[2]),
    c[2] + a[0] * b[2] + a[2] * b[0] + ki * (a[3] * b[1] - a[1] * b[3]),
    c[3] + a[0] * b[3] + a[3] * b[0] + ij * (a[1] * b[2] - a[2] * b[1]),
  ];
  return {
    form: [1, -ii, -jj, -kk],
    multiply: (a, b) => multiplyAdd(a, b, ZERO),
    multiplyAdd,
    inner,
    inverse(a) {
      const scale = 1 / inner(a, a);
      return [a[0] * scale, -a[1] * scale, -a[2] * scale, -a[3] * scale];
    },
  };
}

function dualMultiplyAdd(a: Element, b: Element, c: Element): number[] {
  // biome-ignore format: array destructuring would go through iterators, and this is the hottest function
  const w = a[0], x = a[1], y = a[2], z = a[3], p = b[0], q = b[1], r = b[2], s = b[3];
  return [
    c[0] + w * p - x * q - y * r - z * s,
    c[1] + w * q + x * p + y * s - z * r,
    c[2] + w * r + y * p + z * q - x * s,
    c[3] + w * s + z * p + x * r - y * q,
    c[4] + w * b[4] - x * b[5] - y * b[6] - z * b[7] + a[4] * p - a[5] * q - a[6] * r - a[7] * s,
    c[5] + w * b[5] + x * b[4] + y * b[7] - z * b[6] + a[4] * q + a[5] * p + a[6] * s - a[7] * r,
    c[6] + w * b[6] + y * b[4] + z * b[5] - x * b[7] + a[4] * r + a[6] * p + a[7] * q - a[5] * s,
    c[7] + w * b[7] + z * b[4] + x * b[6] - y * b[5] + a[4] * s + a[7] * p + a[5] * r - a[6] * q,
  ];
}

const dualKernel: Kernel = {
  form: [1, 1, 1, 1],
  multiply: (a, b) => dualMultiplyAdd(a, b, ZERO),
  multiplyAdd: dualMultiplyAdd,
  inner: (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3],
  // The norm is N·(1 + ε·ratio), so the inverse is ā·(1 − ε·ratio) / N.
  inverse(a) {
    const scale = 1 / dualKernel.inner(a, a);
    const ratio = 2 * (a[0] * a[4] + a[1] * a[5] + a[2] * a[6] + a[3] * a[7]) * scale;
    return [
      a[0] * scale,
      -a[1] * scale,
      -a[2] * scale,
      -a[3] * scale,
      (a[4] - ratio * a[0]) * scale,
      (ratio * a[1] - a[5]) * scale,
      (ratio * a[2] - a[6]) * scale,
      (ratio * a[3] - a[7]) * scale,
    ];
  },
};

/** Quaternions and their split kin: every element satisfies a real quadratic equation. */
export const isQuaternionLike = ({ units, commutative, conjugation, products }: Algebra): boolean =>
  units.length === 4 &&
  !commutative &&
  conjugation.every((sign, n) => n === 0 || (sign < 0 && products[n][n][0] !== 0));

export const isDual = ({ units }: Algebra): boolean => units[4] === 'ε';

const kernels = new WeakMap<Algebra, Kernel>();

/** For the dual quaternions, or an algebra that `isQuaternionLike`. */
export function kernelOf(algebra: Algebra): Kernel {
  let kernel = kernels.get(algebra);
  if (!kernel) {
    kernel = isDual(algebra) ? dualKernel : fourUnitKernel(algebra);
    kernels.set(algebra, kernel);
  }
  return kernel;
}

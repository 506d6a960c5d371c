import type { Element, Ring } from '../algebra/ring.ts';
import { hasSummands, squareOf, summandsOf } from '../algebra/summands.ts';
import type { Algebra } from '../algebra/tables.ts';
import { isQuaternionLike } from '../factor/arithmetic/kernel.ts';
import { add, type Complex, complex, multiply, scale } from '../numbers/complex.ts';

type Matrix = readonly (readonly Complex[])[];

/** A complex number over any kind of real number. */
export interface ComplexOver<T> {
  readonly re: T;
  readonly im: T;
}

/** `Σ a[n]·images[n]` */
export function imageOf<T>({ field }: Ring<T>, a: Element<T>, images: readonly Complex[]): ComplexOver<T> {
  const part = (name: keyof Complex): T =>
    a.reduce((sum, value, n) => field.add(sum, field.multiply(value, field.fromNumber(images[n][name]))), field.zero);
  return { re: part('re'), im: part('im') };
}

const real = (rows: number[][]): Matrix => rows.map((row) => row.map((value) => complex(value)));
const diagonal = (entries: readonly Complex[]): Matrix =>
  entries.map((entry, m) => entries.map((_, n) => (m === n ? entry : complex(0))));

/** The 2×2 matrices of 1, i, j, k in an algebra that does not commute: Janovská and Opfer's (2.1) and (12.5). */
function unitMatrices(algebra: Algebra): Matrix[] {
  const [turn, swap] = [
    real([
      [0, 1],
      [-1, 0],
    ]),
    real([
      [0, 1],
      [1, 0],
    ]),
  ];
  const [i, j] =
    squareOf(algebra, 1) < 0
      ? squareOf(algebra, 2) < 0
        ? [diagonal([complex(0, 1), complex(0, -1)]), turn]
        : [turn, swap]
      : [
          swap,
          squareOf(algebra, 2) < 0
            ? turn
            : real([
                [-1, 0],
                [0, 1],
              ]),
        ];
  const [orientation] = algebra.products[1][2];
  const k = i.map((row) =>
    [0, 1].map((n) => scale(add(multiply(row[0], j[0][n]), multiply(row[1], j[1][n])), orientation)),
  );
  return [diagonal([complex(1), complex(1)]), i, j, k];
}

/**
 * The smallest matrix that stands for an element, with sums and products kept: 2×2 and complex for quaternions,
 * 2×2 and real for their split kin, diagonal for the commutative algebras. Dual quaternions have none.
 */
export function smallestMatrix<T>(ring: Ring<T>, a: Element<T>): ComplexOver<T>[][] | undefined {
  const { algebra } = ring;
  if (!isQuaternionLike(algebra) && !hasSummands(algebra)) return undefined;
  const units = algebra.commutative
    ? algebra.units.map((_, unit) => diagonal(summandsOf(algebra).map((images) => images[unit])))
    : unitMatrices(algebra);
  return units[0].map((row, m) =>
    row.map((_, n) =>
      imageOf(
        ring,
        a,
        units.map((matrix) => matrix[m][n]),
      ),
    ),
  );
}

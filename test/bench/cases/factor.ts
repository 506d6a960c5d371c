import { convert, expand } from '../../../core/algebra/polynomial.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { factorize } from '../../../core/factor/factorize.ts';
import { flippedFactors, quickFactors } from '../../../core/factor/methods/quick.ts';
import { doubles, rationals } from '../../../core/numbers/field.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { rational } from '../../../core/numbers/rational.ts';
import { cross } from '../../../core/numbers/vector.ts';
import { TOLERANCES } from '../../../core/tolerances.ts';
import { type BenchCase, medianMs } from '../harness.ts';

const { dual, quaternion } = ALGEBRAS;

/** Rotations about seeded lines in space, with whole coordinates. */
function rotations(degree: number): number[][] {
  const random = seededRandom(degree);
  const whole = (): number => Math.round(8 * random() - 4);
  return Array.from({ length: degree }, (_, n) => {
    const direction = [whole(), whole(), 1 + (n % 4)];
    return [whole(), ...direction, 0, ...cross(direction, [whole(), whole(), whole()])];
  });
}

function randomPolynomial(degree: number): number[][] {
  const random = seededRandom(degree);
  return Array.from({ length: degree + 1 }, () => [0, 1, 2, 3].map(() => Math.round(18 * random() - 9)));
}

/** Lists this many factorizations, each multiplied back, and insists that all are good. */
function list(factorizations: Iterable<{ error: number }>, count: number): void {
  let listed = 0;
  for (const { error } of factorizations) if (error <= TOLERANCES.product && ++listed === count) return;
  throw new Error(`Only ${listed} of ${count} factorizations multiply back.`);
}

function inDoubles(degree: number, count: number): number {
  const p = expand(ringOf(dual, doubles), rotations(degree));
  return medianMs(() => list(flippedFactors(dual, p, quickFactors(dual, p)), count));
}

export const cases: BenchCase[] = [
  {
    name: 'Factorization in doubles',
    run: () => [
      { name: 'Two factorizations of a dual motion, degree 2', value: 1000 * inDoubles(2, 2), unit: 'µs', atMost: 20 },
      { name: 'Two factorizations of a dual motion, degree 6', value: 1000 * inDoubles(6, 2), unit: 'µs', atMost: 100 },
      { name: 'All 720 factorizations of degree 6', value: inDoubles(6, 720), unit: 'ms', atMost: 5 },
    ],
  },
  {
    name: 'Growth with the degree',
    run() {
      const [low, high] = [4, 16]
        .map(randomPolynomial)
        .map((p) => medianMs(() => list([quickFactors(quaternion, p)], 1)));
      return [
        {
          name: 'Time of one factorization in doubles, as a power of the degree, from 4 to 16',
          value: Math.log(high / low) / Math.log(4),
          unit: '',
          atMost: 2,
        },
      ];
    },
  },
  {
    name: 'Exact and extended factorization',
    run() {
      const motion = expand(
        ringOf(dual, rationals),
        convert(rotations(6), (value) => rational(value)),
      );
      const large = convert(randomPolynomial(64), (value) => rational(value));
      return [
        {
          name: 'Two exact factorizations of a dual motion, degree 6',
          value: medianMs(() => list(factorize(dual, motion).all, 2)),
          unit: 'ms',
          atMost: 10,
        },
        {
          name: 'One factorization of a quaternion polynomial, degree 64',
          value: medianMs(() => factorize(quaternion, large), 3),
          unit: 'ms',
          atMost: 2000,
        },
        {
          name: 'Its error, multiplied back',
          value: factorize(quaternion, large).first.error,
          unit: '',
          atMost: TOLERANCES.product,
        },
      ];
    },
  },
];

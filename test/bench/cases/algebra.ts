import {
  type HalvingRing,
  integers,
  multiplyByTable,
  multiplyFractions,
  multiplyInEight,
} from '../../../core/algebra/eight.ts';
import { evaluate, expand } from '../../../core/algebra/polynomial.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { spherical } from '../../../core/geometry/spherical.ts';
import { evaluateFold, evaluateFoldAt, evaluateOneSided } from '../../../core/mappings/evaluation.ts';
import { convolveByPacking, convolveByTerms } from '../../../core/mappings/exact-product.ts';
import { readMapping } from '../../../core/mappings/expression.ts';
import { evaluateOnGrid, gridPoints } from '../../../core/mappings/grid.ts';
import { evaluateMapping, multiplyMappings, roundMapping } from '../../../core/mappings/mapping.ts';
import { columnsOf, convolveDirectly, rowsOf } from '../../../core/mappings/rounded-product.ts';
import { multiplyPolynomials } from '../../../core/mappings/sequences.ts';
import { doubles, rationals } from '../../../core/numbers/field.ts';
import { rational } from '../../../core/numbers/rational.ts';
import { distance, length } from '../../../core/numbers/vector.ts';
import { findZeros } from '../../../core/zeros/index.ts';
import {
  largestDistance,
  quaternions,
  randomElements,
  randomFractions,
  randomPoints,
} from '../../core/mappings/samples.ts';
import { type BenchCase, type Figure, medianMs } from '../harness.ts';

const { quaternion, split } = ALGEBRAS;
const gain = (name: string, slow: () => unknown, quick: () => unknown): Figure => ({
  name,
  value: medianMs(slow, 3) / medianMs(quick, 3),
  unit: '×',
});

function products(): Figure[] {
  const [p, q, long, other] = [4_097, 4_097, 65_537, 65_537].map((count, seed) => randomElements(count, seed));
  const schoolbook = () => rowsOf(convolveDirectly(quaternion, columnsOf(p, 4), columnsOf(q, 4)));
  const fast = () => multiplyPolynomials(quaternions, [p, q]);
  const [a, b] = [1, 2].map(
    (seed) => new Map(randomFractions(513, seed, 1e6).map((c, n) => [n, c.map((value) => value.n)])),
  );
  return [
    { ...gain('Quaternion product at degree 4,096, against the schoolbook one', schoolbook, fast), atLeast: 20 },
    {
      name: 'Its error, against ‖p‖·‖q‖',
      value: largestDistance(fast(), schoolbook()) / length(p.flat()) / length(q.flat()),
      unit: '',
      atMost: 1e-14,
    },
    {
      name: 'Quaternion product at degree 65,536',
      value: medianMs(() => multiplyPolynomials(quaternions, [long, other]), 3),
      unit: 'ms',
      atMost: 1_000,
    },
    gain(
      'Exact product at degree 512, packed against term by term',
      () => convolveByTerms(quaternion, a, b),
      () => convolveByPacking(quaternion, a, b),
    ),
  ];
}

function evaluation(place: string, radius: (u: number) => number): Figure[] {
  const [small, large] = [5_000, 50_000].map((n) => {
    const [p, points] = [randomElements(n + 1, 1), randomPoints(n, 2, radius)];
    const values = evaluateOneSided(p, points);
    const outermost = [...points.keys()].sort((a, b) => length(points[b]) - length(points[a]));
    const checked = [...outermost.slice(0, 20), ...outermost.filter((_, rank) => rank % (n / 20) === 0)];
    const miss = Math.max(...checked.map((m) => distance(values[m], evaluate(quaternions, p, points[m]))));
    return {
      time: medianMs(() => evaluateOneSided(p, points), 3),
      error: miss / p.reduce((sum, c) => sum + length(c), 0),
    };
  });
  return [
    { name: `Degree 50,000 at 50,000 points ${place}`, value: large.time, unit: 'ms' },
    { name: `Growth from 5,000 of each, ${place}`, value: large.time / small.time, unit: '×', atMost: 25 },
    {
      name: `Error at 40 points ${place}, against the coefficients’ sum`,
      value: Math.max(small.error, large.error),
      unit: '',
      atMost: 1e-9,
    },
  ];
}

function mappings(): Figure[] {
  const sequences = [1, 2, 3].map((seed) => randomElements(500, seed));
  const points = randomPoints(500, 4, () => 1);
  const mapping = readMapping('(Xi + jX + 2X + k)^8');
  const grid = { steps: Array(4).fill([-4, -3, -2, -1, 0, 1, 2, 3, 4]), directions: randomElements(4, 5) };
  const rounded = roundMapping(mapping);
  return [
    gain(
      '2-fold polynomial of 500 terms at 500 points, against term by term',
      () => points.map((x) => evaluateFoldAt(quaternions, sequences, x)),
      () => evaluateFold(sequences, points),
    ),
    {
      name: 'Exact product of two mappings of degree 8',
      value: medianMs(() => multiplyMappings([mapping, mapping]), 3),
      unit: 'ms',
    },
    gain(
      'Mapping of degree 8 on an affine grid of 9⁴ points, against point by point',
      () => gridPoints(grid).map((x) => evaluateMapping(quaternions, rounded, x)),
      () => evaluateOnGrid(mapping, grid),
    ),
  ];
}

function zeros(): Figure[] {
  const realRoots = expand(
    ringOf(split, rationals),
    randomFractions(10, 3).map((h) => h.with(3, rational(0))),
  );
  const samples = [
    ...(['quaternion', 'coquaternion', 'tessarine', 'cotessarine'] as const).map((name) => ({
      algebra: ALGEBRAS[name],
      p: randomFractions(11, 3),
    })),
    { algebra: split, p: realRoots },
  ];
  return samples.map(({ algebra, p }) => ({
    name: `All ${findZeros(algebra, p).zeros.length} zeros at degree 10, ${algebra.name}`,
    value: medianMs(() => findZeros(algebra, p), 41),
    unit: 'ms',
    atMost: 20,
  }));
}

function eight(): Figure[] {
  const numbers = (bits: number, bases: number[]) =>
    bases.map((base) => BigInt(base) ** BigInt(Math.round(bits / Math.log2(base))));
  const pairOf = (bits: number) => [numbers(bits, [3, 5, 7, 11]), numbers(bits, [13, 17, 19, 23])];
  const halving: HalvingRing<number> = { ...doubles, halve: (value) => value / 2 };
  const [a, b] = randomElements(2, 1);
  const [x, y] = pairOf(1_024).map((element) => element.map((value) => rational(value, element[0] + 2n)));
  const termByTerm = ringOf(quaternion, { ...rationals });
  return [
    gain(
      'Eight multiplications for any ring against the written-out sixteen, doubles',
      () => spherical.multiply(a, b),
      () => multiplyInEight(halving, a, b),
    ),
    ...[64, 512, 65_536].map((bits) => {
      const [m, n] = pairOf(bits);
      const name = `Eight multiplications against sixteen, integers of ${bits.toLocaleString('en')} bits`;
      return gain(
        name,
        () => multiplyByTable(quaternion, m, n),
        () => multiplyInEight(integers, m, n),
      );
    }),
    gain(
      'Eight over a common denominator against sixteen fractions of 1,024 bits',
      () => termByTerm.multiply(x, y),
      () => multiplyFractions(quaternion, x, y),
    ),
  ];
}

export const cases: BenchCase[] = [
  { name: 'zeros', run: zeros },
  { name: 'polynomial products', run: products },
  {
    name: 'evaluation at many points',
    run: () => [...evaluation('in the unit ball', (u) => u ** 0.25), ...evaluation('on the unit sphere', () => 1)],
  },
  { name: 'mappings', run: mappings },
  { name: 'eight multiplications', run: eight },
];

import { expect, test } from 'vitest';
import { anneal, cooling } from '../../../core/numbers/anneal.ts';
import { doubles } from '../../../core/numbers/field.ts';
import { leastSquaresSolver } from '../../../core/numbers/least-squares.ts';
import { solveLinear } from '../../../core/numbers/linear.ts';
import { addGram, solveCholesky } from '../../../core/numbers/normal-equations.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { solveSquare } from '../../../core/numbers/square-system.ts';
import { distance, dot } from '../../../core/numbers/vector.ts';

test('the solvers in doubles agree with the general one, for odd and even sizes', () => {
  const random = seededRandom(1);
  for (let size = 1; size < 10; size++) {
    const columns = Array.from({ length: size }, () => Array.from({ length: 15 }, () => random() - 0.5));
    const matrix = columns.map((a) => columns.map((b) => dot(a, b)));
    const right = columns.map(random);
    const { particular } = solveLinear(doubles, matrix, right);
    const [gram, x] = [new Float64Array(size * size), Float64Array.from(right)];
    addGram(gram, size, Float64Array.from(columns.flat()), 15, 15, 1);
    expect(solveCholesky(gram, size, x)).toBe(true);
    expect(distance([...x], particular)).toBeLessThan(1e-11);
    expect(distance(solveSquare(matrix.map((row, n) => [...row, right[n]])), particular)).toBeLessThan(1e-11);
  }
  expect(solveCholesky(Float64Array.of(1, 2, 2, 1), 2, Float64Array.of(1, 1))).toBe(false);
  expect(
    solveSquare([
      [1, 2, 1],
      [2, 4, 1],
    ]),
  ).toBeUndefined();
});

// Rosenbrock's valley, with a third unknown that has no effect.
const valley = {
  unknowns: 3,
  rows: 2,
  residuals([x, y], into) {
    into.set([10 * (y - x * x), 1 - x]);
    return true;
  },
};
const jacobian = ([x], into) => into.set([-20 * x, -1, 10, 0]);
function normalEquations([x], [first, second], matrix, gradient) {
  matrix.set([400 * x * x + 1, 0, 0, -200 * x, 100]);
  gradient.set([-20 * x * first - second, 10 * first]);
}

test.each([
  ['differences', {}],
  ['a Jacobian', { jacobian }],
  ['normal equations', { normalEquations }],
])('least squares finds the minimum from %s', (_, derivatives) => {
  const { x, cost, damping } = leastSquaresSolver({ ...valley, ...derivatives })([-1.2, 1, 7], { steps: 100 });
  expect(distance([...x], [1, 1, 7])).toBeLessThan(1e-9);
  expect(cost).toBeLessThan(1e-18);
  expect(damping).toBeUndefined();
});

test('a descent that is resumed ends where an unbroken one does, and earlier results stay', () => {
  const solve = leastSquaresSolver({ ...valley, jacobian });
  const half = solve([-1.2, 1, 0], { steps: 4 });
  const kept = [...half.x];
  const resumed = solve(half.x, { steps: 4, damping: { first: half.damping } });
  expect(resumed).toEqual(solve([-1.2, 1, 0], { steps: 8 }));
  expect(resumed.cost).toBeLessThan(half.cost);
  expect([...half.x]).toEqual(kept);
});

test('least squares never leaves the feasible region', () => {
  const solve = leastSquaresSolver({ ...valley, residuals: (x, into) => x[0] <= 0.5 && valley.residuals(x, into) });
  const { x } = solve([-1.2, 1, 0], { steps: 100 });
  expect(x[0]).toBeLessThanOrEqual(0.5);
  expect(x[0]).toBeGreaterThan(0.49);
  expect(solve([2, 1, 0], { steps: 100 }).cost).toBe(Infinity);
});

test('annealing climbs out of a local minimum, and stops at a solution', () => {
  const costs = [1, 2, 3, 2, 0, 2];
  const search = (first, isSolution = undefined) => {
    const random = seededRandom(3);
    const neighbour = ({ at }) => {
      const next = at + (random() < 0.5 ? -1 : 1);
      return next in costs ? { at: next, cost: costs[next] } : undefined;
    };
    return anneal({ start: { at: 0, cost: 1 }, neighbour, temperature: cooling(first, 300), isSolution, random }).at;
  };
  expect(search(1e-3)).toBe(0);
  expect(search(3)).toBe(4);
  expect(search(3, ({ at }) => at === 2)).toBe(2);
});

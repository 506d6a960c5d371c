import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlinesOf } from '../../../core/files/strokes/outlines.ts';
import { distance, TURN } from '../../../core/numbers/vector.ts';

const segment = (start, end) => ({ start, pieces: [[end]], closed: false, source: { label: 'a' } });
const sides = (corners) => corners.map((corner, n) => segment(corner, corners[(n + 1) % corners.length]));
const perimeterOf = (points) => points.reduce((sum, point, n) => sum + distance(point, points.at(n - 1)), 0);
const SQUARE = [
  [0, 0],
  [10, 0],
  [10, 10],
  [0, 10],
];

test('a polygon’s sides are joined in any order and sense, across small gaps', () => {
  const side = fc.record({
    radius: fc.integer({ min: 20, max: 50 }),
    order: fc.nat(),
    back: fc.boolean(),
    gap: fc.nat(5),
  });
  fc.assert(
    fc.property(fc.array(side, { minLength: 3, maxLength: 30 }), (list) => {
      const corners = list.map(({ radius }, n) =>
        [Math.cos, Math.sin].map((f) => radius * f((TURN * n) / list.length)),
      );
      const strokes = sides(corners)
        .map(({ start, pieces: [[[x, y]]] }, n) => ({ ...list[n], ends: [start, [x + list[n].gap / 100, y]] }))
        .sort((a, b) => a.order - b.order)
        .map(({ ends, back }) => segment(...(back ? ends.reverse() : ends)));
      const { outlines } = outlinesOf(strokes);
      expect(outlines.map(({ closed }) => closed)).toEqual([true]);
      expect(perimeterOf(outlines[0].points) / perimeterOf(corners)).toBeCloseTo(1, 2);
    }),
    { numRuns: 100 },
  );
});

test.each([
  ['a side drawn twice', [segment([10, 0], [0, 0])], 1],
  ['a spur', [segment([10, 10], [40, 40])], 2],
  ['a spur that nearly meets', [segment([10.01, 10], [40, 40])], 2],
  ['a diagonal', [segment([0, 0], [10, 10])], 2],
  ['both diagonals', [segment([0, 0], [10, 10]), segment([10, 0], [0, 10])], 3],
  ['a dot', [segment([10, 0], [10, 0])], 1],
])('a square with %s is still a square', (_, extra, count) => {
  const { outlines } = outlinesOf([...extra, ...sides(SQUARE)]);
  expect([outlines.length, outlines[0].closed, perimeterOf(outlines[0].points)]).toEqual([count, true, 40]);
});

test('figures that share a side give the way round both', () => {
  const { outlines } = outlinesOf([...sides(SQUARE), ...sides(SQUARE.map(([x, y]) => [x + 10, y]))]);
  expect(outlines.map(({ name }) => name)).toEqual(['a, 20 × 10 mm', 'a, 0 × 10 mm']);
});

test('a closed gap is told, and a wide one stays open', () => {
  const withGap = (gap) => outlinesOf(sides(SQUARE).with(3, segment([0, 10], [0, gap])));
  expect(withGap(0.02).remarks).toEqual(['4 loose pieces were joined, across gaps of up to 0.02 mm.']);
  expect(withGap(0.5).outlines.map(({ closed }) => closed)).toEqual([false]);
});

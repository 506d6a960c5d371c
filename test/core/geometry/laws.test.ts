import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { conjugated, factorAt, normOf, reverse } from '../../../core/geometry/displacement.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import * as complex from '../../../core/numbers/complex.ts';
import { doubles } from '../../../core/numbers/field.ts';
import { cross, distance, length } from '../../../core/numbers/vector.ts';

function close(a, b) {
  expect(distance(a, b)).toBeLessThan(1e-9 * (1 + length(b)));
}

describe.each(Object.values(GEOMETRIES))('$name', (geometry) => {
  const { multiply, movePoint, moveAxis, chart } = geometry;
  const share = fc.integer({ min: -600, max: 600 }).map((n) => (n + 0.5) / 1000);
  const cell = (column) =>
    share.map((value) => value * (column === 'angle' ? 290 : column[0] !== 'q' && geometry.lengthUnit ? 100 : 1));
  const pose = fc.tuple(...geometry.poseColumns.map(cell)).map(geometry.poseFrom);
  const point = fc.tuple(...geometry.pointColumns.map(cell)).map(geometry.pointFrom);
  const line = fc.tuple(point, fc.tuple(share, share, share)).map(([at, along]) => [...along, ...cross(at, along)]);
  const axis = (chart ? point : line).map((given) => geometry.axisOf(geometry.factorAbout(given, 0, 1)));

  test('the product in doubles is the algebra’s', () => {
    const ring = ringOf(ALGEBRAS[geometry.algebra], doubles);
    fc.assert(fc.property(pose, pose, (a, b) => close(multiply(a, b), ring.multiply(a, b))));
  });

  test('displacements compose, invert and keep distances', () => {
    fc.assert(
      fc.property(pose, pose, point, point, (a, b, p, q) => {
        close(movePoint(multiply(a, b), p), movePoint(a, movePoint(b, p)));
        close(movePoint(reverse(a), movePoint(a, p)), p);
        close([geometry.distance(movePoint(a, p), movePoint(a, q))], [geometry.distance(p, q)]);
      }),
    );
  });

  test('a pose survives the way through its row', () => {
    fc.assert(
      fc.property(pose, point, (a, p) => close(movePoint(geometry.poseFrom(geometry.rowOf(a)), p), movePoint(a, p))),
    );
  });

  test('a factor turns about its axis, and moves with it', () => {
    fc.assert(
      fc.property(axis, pose, share, (about, a, s) => {
        const h = geometry.factorAbout(about, 0.3, 2);
        close(Object.values(normOf(geometry, h)), [0.3, 4]);
        close(moveAxis(factorAt(h, 5 * s), about), about);
        close(geometry.axisOf(conjugated(geometry, a, h)), moveAxis(a, about));
      }),
    );
  });

  test('two axes keep their separation', () => {
    fc.assert(
      fc.property(axis, axis, pose, (first, second, a) => {
        fc.pre(distance(first, second) > 1e-3);
        const moved = geometry.separation(moveAxis(a, first), moveAxis(a, second));
        close(Object.values(moved), Object.values(geometry.separation(first, second)));
      }),
    );
  });

  if (!chart) return;
  test('in the chart a displacement is a Möbius map', () => {
    fc.assert(
      fc.property(pose, point, (q, p) => {
        const [[a, b], w] = [chart.parts(q), chart.toComplex(p)];
        const below = complex.subtract(
          complex.conjugate(a),
          complex.scale(complex.multiply(complex.conjugate(b), w), chart.curvature),
        );
        close(chart.fromComplex(complex.divide(complex.add(complex.multiply(a, w), b), below)), movePoint(q, p));
      }),
    );
  });
});

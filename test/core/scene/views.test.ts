import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, distance, dot, length } from '../../../core/numbers/vector.ts';
import { PALETTES } from '../../../core/scene/paint/palette.ts';
import { curveOf, lineOf } from '../../../core/scene/paint/polylines.ts';
import { gap } from '../../../core/scene/paint/shapes.ts';
import { lensOf, pan, zoomAt } from '../../../core/scene/views/camera.ts';
import { KLEIN, POINCARE } from '../../../core/scene/views/disc.ts';
import { PLANE } from '../../../core/scene/views/plane.ts';
import { SPACE } from '../../../core/scene/views/space.ts';
import { SPHERE } from '../../../core/scene/views/sphere.ts';
import { tilingLines } from '../../../core/scene/views/tiling.ts';
import { through, viewOf } from '../../../core/scene/views/view.ts';

const SIZE = { width: 800, height: 600 };
const within = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
/** Pixels that lie on the sphere and in the disc. */
const pixels = fc.record({ x: within(240, 560), y: within(140, 460) });
const startOf = (model) => viewOf(model, model.start, SIZE);

describe.each(Object.entries({ PLANE, SPHERE, POINCARE, KLEIN, SPACE }))('%s', (_, model) => {
  const view = startOf(model);

  test('the point under a pixel is drawn at that pixel', () => {
    fc.assert(
      fc.property(pixels, (pixel) => {
        expect(gap(view.project(view.unproject(pixel)), pixel)).toBeLessThan(1e-6);
      }),
    );
  });

  test('zooming keeps the point under the cursor, and panning carries it along', () => {
    fc.assert(
      fc.property(pixels, within(0.2, 5), (pixel, factor) => {
        const point = view.unproject(pixel);
        const zoomed = viewOf(model, zoomAt(view.camera, SIZE, pixel, factor), SIZE);
        expect(zoomed.zoom / view.zoom).toBeCloseTo(factor, 9);
        expect(gap(zoomed.project(point), pixel)).toBeLessThan(1e-6);
        const moved = viewOf(model, pan(zoomed.camera, SIZE, 30, -7), SIZE).project(point);
        expect(gap(moved, { x: pixel.x + 30, y: pixel.y - 7 })).toBeLessThan(1e-6);
      }),
    );
  });

  test('a link is drawn along the shortest path', () => {
    const { geometry } = model;
    fc.assert(
      fc.property(pixels, pixels, (from, to) => {
        const [a, b] = [view.unproject(from), view.unproject(to)];
        for (const place of through(model, [a, b]).map((point) => view.unproject(view.project(point)))) {
          expect(geometry.distance(a, place) + geometry.distance(place, b)).toBeCloseTo(geometry.distance(a, b), 5);
        }
      }),
    );
  });

  test.each([1e-6, 1, 1e6])('the backdrop stays small at a zoom of %d', (factor) => {
    const lens = lensOf(zoomAt(model.start, SIZE, { x: 500, y: 250 }, factor), SIZE);
    const shapes = model.backdrop(lens, PALETTES.light, true);
    const numbers = shapes.flatMap((shape) => shape.polylines?.flat() ?? [shape.x, shape.y]);
    expect(numbers.length).toBeLessThan(8000);
    expect(numbers.every(Number.isFinite)).toBe(true);
  });
});

test.each(Object.entries({ SPHERE, SPACE }))('%s turns with the hand', (_, model) => {
  const view = startOf(model);
  const front = add(view.camera.target, view.out);
  const turned = viewOf(model, model.orbit(view, 20, 10), SIZE);
  expect(turned.project(front).x).toBeGreaterThan(view.project(front).x);
  expect(turned.project(front).y).toBeGreaterThan(view.project(front).y);
  expect(dot(turned.camera.right, turned.camera.up)).toBeCloseTo(0, 12);
  expect(length(turned.out)).toBeCloseTo(1, 12);
});

test('a great circle is split where it passes behind the sphere', () => {
  const view = startOf(SPHERE);
  const { right } = view.camera;
  const behind = right.map((value, n) => 0.6 * value - 0.8 * view.out[n]);
  const { near, far } = lineOf(view, through(SPHERE, [view.out, behind]));
  expect([near.length, far.length]).toEqual([1, 1]);
  expect(far[0].slice(0, 2)).toEqual(near[0].slice(-2));
  expect(distance(far[0].slice(0, 2), [400, 300]) / view.zoom).toBeCloseTo(1, 2);
});

test('a hyperbola gets no line between its branches', () => {
  const view = startOf(PLANE);
  const points = Array.from({ length: 200 }, (_, n) => n - 99.5).map((x) => [x, 40 / x, 1]);
  const { near } = curveOf(view, points);
  expect(near).toHaveLength(2);
  for (const polyline of near) expect(new Set(polyline.filter((_, n) => n % 2 === 0).map((x) => x > 400)).size).toBe(1);
});

test('a joint at infinity keeps its side of the Klein view, whatever the rounding', () => {
  const { project } = startOf(KLEIN);
  expect(project([-0.6, -0.8, 1e-17])).toEqual(project([0.6, 0.8, 1e-17]));
  expect(gap(project([-1, 1e-17, 0]), project([1, 1e-17, 0]))).toBeLessThan(1e-6);
});

test('the tiling’s lines meet at right angles or not at all', () => {
  const lines = tilingLines().map((ends) => ends.map(([x, y]) => Math.atan2(y, x)));
  const chord = (a, b) => Math.sin((a - b) / 2);
  const ratios = lines.flatMap(([a, b], n) =>
    lines.slice(0, n).map(([c, d]) => (chord(a, c) * chord(b, d)) / (chord(a, d) * chord(b, c))),
  );
  const crossings = ratios.filter((ratio) => ratio < 0);
  expect(crossings.length).toBeGreaterThan(50);
  for (const ratio of crossings) expect(ratio).toBeCloseTo(-1, 6);
});

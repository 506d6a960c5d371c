import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../core/design/solve.ts';
import { carryDraft, sparePlace } from '../../../core/design/transfer.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { distance, length } from '../../../core/numbers/vector.ts';

const { planar, spherical, hyperbolic, spatial } = GEOMETRIES;
const coordinate = fc.integer({ min: -5000, max: 5000 });
const points = fc.uniqueArray(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 9, selector: String });

test('a figure keeps its shape on the way through the disc and back', () => {
  fc.assert(
    fc.property(points, (given) => {
      const inDisc = carryDraft({ kind: 'points', points: given }, planar, hyperbolic);
      for (const point of inDisc.points) expect(length(point)).toBeLessThan(0.5);
      const back = carryDraft(inDisc, hyperbolic, planar).points;
      const zoom = distance(back[0], back[1]) / distance(given[0], given[1]);
      for (const [n, point] of back.entries()) {
        expect(distance(point, back[0])).toBeCloseTo(zoom * distance(given[n], given[0]), 6);
      }
    }),
  );
});

test('poses keep their angles in the disc, and their millimetres in space', () => {
  const poses = [
    [100, 0, 10],
    [140, 30, -75],
    [90, 80, 170],
  ];
  const inDisc = carryDraft({ kind: 'poses', poses }, planar, hyperbolic).poses;
  for (const [n, row] of inDisc.entries()) expect(row[2]).toBeCloseTo(poses[n][2], 9);
  const back = carryDraft(carryDraft({ kind: 'poses', poses }, planar, spatial), spatial, planar).poses;
  for (const [n, row] of back.entries()) expect(distance(row, poses[n])).toBeLessThan(1e-9);
});

test('a ring around the far pole of the sphere comes out round', () => {
  const ring = [0, 1, 2, 3].map((n) => [0.3 * Math.cos((n * Math.PI) / 2), 0.3 * Math.sin((n * Math.PI) / 2), -1]);
  const flat = carryDraft({ kind: 'trace', points: ring, closed: true, tolerance: 0.01 }, spherical, planar);
  for (const point of flat.points) expect(length(point)).toBeCloseTo(60, 9);
});

describe.each(Object.values(GEOMETRIES))('$name', (geometry) => {
  const places = [0, 1, 2].map((n) => sparePlace(geometry, n));
  const joints = places.slice(1).map(({ axis }, n) => ({ axis, centre: 0, rate: n ? -1.5 : 1 }));
  test.each([
    { kind: 'poses', poses: places.map(({ pose }) => pose) },
    { kind: 'points', points: places.map(({ point }) => point) },
    { kind: 'chain', joints, tracer: places[0].point },
  ])('spare places make a $kind draft that can be solved', (draft) => {
    expect(solve({ geometry: geometry.name, draft, choices: {} }).candidates[0].linkage.mobility).toBe(1);
  });
});

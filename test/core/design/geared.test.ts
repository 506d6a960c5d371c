import { expect, test } from 'vitest';
import { solve } from '../../../core/design/solve.ts';
import { exportDesign } from '../../../core/files/exporters.ts';
import { changePoints } from '../../../core/linkage/change-points.ts';
import { frameAt, tracerPath } from '../../../core/linkage/frames.ts';
import { add, toRadians } from '../../../core/numbers/vector.ts';
import { turned } from '../../../core/parts/shapes/polygon.ts';
import { failureOf } from '../../support/failures.ts';
import { galleryDesign } from '../../support/gallery.ts';
import { around } from '../../support/sketches.ts';
import { boxesMeet, boxOf, crosses, edges, toBoundary, toSegment } from '../../support/solids.ts';

const geared = (draft, choices = {}, geometry = 'planar') =>
  solve({ geometry, draft, choices: { linkage: 'geared', ...choices } });
const curve = (formula) => ({ kind: 'curve', formula });

test.each([
  ['an ellipse', '70cos(a), 40sin(a)', (a) => [70 * Math.cos(a), 40 * Math.sin(a)]],
  [
    'a deltoid',
    '60cos(a) + 30cos(2a), 60sin(a) - 30sin(2a)',
    (a) => [60 * Math.cos(a) + 30 * Math.cos(2 * a), 60 * Math.sin(a) - 30 * Math.sin(2 * a)],
  ],
])('%s takes two arms, and is drawn exactly with no change point', (_, formula, pointAt) => {
  const [{ linkage }] = geared(curve(formula)).candidates;
  expect([linkage.chain.length, linkage.mobility, changePoints(linkage)]).toEqual([2, 1, []]);
  const wanted = around(4000, pointAt);
  for (const [x, y] of tracerPath(linkage, 40)) expect(toBoundary(wanted, [x, y])).toBeLessThan(1e-3);
});

test('a square is fitted with gears in a ratio', () => {
  const points = [
    [0, 0],
    [200, 0],
    [200, 200],
    [0, 200],
  ];
  const { candidates, missed } = geared({ kind: 'trace', points, closed: true, tolerance: 0.01 }, { buildable: true });
  expect([missed, candidates[0].linkage.joints.some(({ multiple }) => multiple > 1)]).toEqual([false, true]);
  for (const [x, y] of tracerPath(candidates[0].linkage, 200))
    expect(toBoundary(points, [x, y])).toBeLessThan(0.01 * 200 * Math.SQRT2);
});

test('three poses are met by gears that pass the verdict', () => {
  const poses = [
    [0, 0, 0],
    [-20, 90, 20],
    [-110, 120, 85],
  ];
  const { candidates, stops } = geared({ kind: 'poses', poses }, { buildable: true });
  const [{ linkage }] = candidates;
  expect(stops).toBeUndefined();
  expect(linkage.targets.map((s) => frameAt(linkage, s).tracers[0].slice(0, 2))).toEqual(
    poses.map(([x, y]) => [expect.closeTo(x, 6), expect.closeTo(y, 6)]),
  );
});

test.each(['Geared ellipse', 'Geared heart'])(
  'the teeth of “%s” as they are cut never overlap, and always engage',
  (name) => {
    const { parts, meshes, frames } = JSON.parse(exportDesign(galleryDesign(name), 'build', { frames: 37 }).data);
    for (const { poses } of frames) {
      for (const mesh of meshes) {
        const [a, b] = mesh.map((gear) => {
          const { outline, body } = parts.find((part) => part.name === gear);
          const [dx, dy, degrees] = poses[body];
          return outline.map((point) => add(turned(point, toRadians(degrees)), [dx, dy, 0]).slice(0, 2));
        });
        const box = boxOf(b);
        const near = edges(a).filter(([point]) => boxesMeet(box, { low: point, high: point }));
        const other = edges(b).filter(([point]) =>
          near.some(([own]) => Math.abs(own[0] - point[0]) + Math.abs(own[1] - point[1]) < 4),
        );
        expect(near.some((edge) => other.some((facing) => crosses(edge, facing)))).toBe(false);
        expect(near.some(([point]) => other.some((facing) => toSegment(point, facing) < 0.3))).toBe(true);
      }
    }
  },
);

test('bad input gets its cause and a remedy', () => {
  const design = galleryDesign('Geared ellipse');
  const refusal = (parts) => failureOf(() => exportDesign({ ...design, choices: { parts } }, 'dxf')).message;
  expect(refusal({ module: 0.3, kerf: 0.6 })).toMatch(/kerf|cut/);
  expect(refusal({ pen: 12 })).toMatch(/too wide for an arm.*Make the plates 15 mm wide/);
  expect(failureOf(() => geared({ kind: 'motion', formula: '(t - i)(t - 2j)' }, {}, 'spherical')).message).toMatch(
    /sphere.*planar/s,
  );
  const tiny = geared(curve('7cos(a), 4sin(a)'), { buildable: true });
  expect(tiny.stops.map(({ cause, remedy }) => `${cause} ${remedy}`).join(' ')).toMatch(/\d+ mm/);
});

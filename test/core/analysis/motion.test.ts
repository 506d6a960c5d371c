import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { centrodes } from '../../../core/analysis/centrodes.ts';
import { tracerMotion } from '../../../core/analysis/output-motion.ts';
import { transmissions } from '../../../core/analysis/transmission.ts';
import { reverse } from '../../../core/geometry/displacement.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { changePoints } from '../../../core/linkage/change-points.ts';
import { frameAt, homeAxes } from '../../../core/linkage/frames.ts';
import { jointMotion, kinematicsOf } from '../../../core/linkage/kinematics.ts';
import { outputLink } from '../../../core/linkage/linkage.ts';
import { parameterAt } from '../../../core/linkage/timing.ts';
import { add, distance, dot, length, normalize, scale, subtract, TURN } from '../../../core/numbers/vector.ts';
import { anyAngle, anyLinkage, linkageOf, NAMES, randomLinkage, withSlider } from './linkages.ts';

const STEP = 1e-4;
const at = (linkage, angle) => frameAt(linkage, parameterAt(linkage, angle));
const slope = (f, x) => (f(x + STEP) - f(x - STEP)) / (2 * STEP);
const expectNear = (value, wanted, share) =>
  expect(Math.abs(value - wanted)).toBeLessThan(share * (1 + Math.abs(wanted)));

describe.each(NAMES)('%s', (name) => {
  const geometry = GEOMETRIES[name];
  const always = (law) => fc.assert(fc.property(anyLinkage(name), anyAngle, law), { numRuns: 25 });

  test('turning by a joint’s angle about its axis takes one of its links to the other', () =>
    always((linkage, angle) => {
      const { poses } = at(linkage, angle);
      for (const [n, { turns, position }] of kinematicsOf(linkage).joints.entries()) {
        if (!turns) continue;
        const [first, second] = linkage.joints[n].links;
        const turn = geometry.factorAbout(
          homeAxes(linkage)[n],
          Math.cos(position(angle) / 2),
          Math.sin(position(angle) / 2),
        );
        const rest = geometry.multiply(reverse(poses[second]), geometry.multiply(poses[first], turn));
        expect(length(rest.slice(1)) / Math.abs(rest[0])).toBeLessThan(1e-8);
      }
    }));

  test('speed ratios are the angles’ slopes, through home too, and the driver’s is 1', () =>
    always((linkage, angle) => {
      for (const { position, ratio } of kinematicsOf(linkage).joints) {
        for (const x of [angle, 0, TURN]) expectNear(ratio(x), slope(position, x), 1e-5);
      }
      expectNear(Math.abs(jointMotion(linkage, linkage.driver).ratio(angle)), 1, 1e-12);
    }));

  test('the tracer’s speed and acceleration are those of its frames', () =>
    always((linkage, angle) => {
      const [before, here, after] = [-STEP, 0, STEP].map((step) => at(linkage, angle + step).tracers[0]);
      const { point, speed, acceleration } = tracerMotion(linkage)(angle);
      expect(distance(point, here)).toBeLessThan(1e-9);
      expectNear(speed, geometry.distance(before, after) / (2 * STEP), 1e-5);
      if (name !== 'hyperbolic') {
        expectNear(acceleration, length(subtract(add(before, after), scale(here, 2))) / STEP ** 2, 1e-3);
        return;
      }
      // Seen from the tracer, the disc is flat to second order, and twice as large as it looks.
      const back = reverse(geometry.poseFrom([...geometry.coordinatesOf(here), 0]));
      const [a, b] = [before, after].map((p) => geometry.coordinatesOf(geometry.movePoint(back, p)));
      expectNear(acceleration, (2 * length(add(a, b))) / STEP ** 2, 1e-3);
    }));
});

describe.each(['planar', 'spherical', 'hyperbolic'])('%s', (name) => {
  const geometry = GEOMETRIES[name];

  test('the transmission angle obeys the law of cosines, and is flat at change points', () => {
    const kappa = geometry.chart.curvature;
    const [cos, sin] = kappa > 0 ? [Math.cos, Math.sin] : [Math.cosh, Math.sinh];
    fc.assert(
      fc.property(fc.nat(), anyAngle, (seed, angle) => {
        const linkage = randomLinkage(name, 3, 'scissor', seed);
        const { centres } = at(linkage, angle);
        for (const transmission of transmissions(linkage)) {
          const cell = linkage.cells[transmission.cell];
          const [left, here, right] = [3, 4, 5].map((n) => centres[cell[(cell.indexOf(transmission.joint) + n) % 4]]);
          const [a, b, c] = [
            geometry.distance(left, here),
            geometry.distance(here, right),
            geometry.distance(left, right),
          ];
          const cosine = kappa
            ? (kappa * (cos(c) - cos(a) * cos(b))) / (sin(a) * sin(b))
            : (a * a + b * b - c * c) / (2 * a * b);
          expect(Math.cos(transmission.at(angle))).toBeCloseTo(cosine, 6);
          for (const flat of changePoints(linkage).filter((point) => point.cell === transmission.cell)) {
            expect(Math.sin(transmission.at(flat.angle))).toBeLessThan(1e-6);
          }
        }
      }),
      { numRuns: 20 },
    );
  });

  test('the pole of the centrodes is the one point of the output link that rests', () => {
    const joint = (x, y, centre, rate) =>
      geometry.factorAbout(geometry.chart.fromComplex({ re: x, im: y }), centre, rate);
    const linkage = linkageOf(name, [joint(0, 0.1, 0, 1), joint(0.4, 0, 1, -3)], 'four-bar');
    const steps = 90;
    const [fixed, moving] = Object.values(centrodes(linkage, steps)).map((runs) => runs.flat());
    let found = 0;
    for (let n = 0; n <= steps; n++) {
      const place = (point, step) =>
        geometry.movePoint(at(linkage, (TURN * n) / steps + step).poses[outputLink(linkage)], point);
      const index = moving.findIndex(
        (point, m) => m >= found && distance(place(point, 0), fixed[m]) < 1e-7 * length(fixed[m]),
      );
      if (index !== found) continue;
      expect(distance(place(moving[index], STEP), place(moving[index], -STEP))).toBeLessThan(
        1e-7 * length(fixed[index]),
      );
      found++;
    }
    expect(found).toBe(fixed.length);
    expect(found).toBeGreaterThan(steps / 4);
  });
});

test('a four-bar’s transmission angle lies opposite its driver', () => {
  for (const driver of [0, 1, 2, 3]) {
    const linkage = randomLinkage('planar', 2, 'four-bar', 1, { driver });
    const [{ joint }] = transmissions(linkage);
    expect(linkage.joints[joint].links.filter((link) => linkage.joints[driver].links.includes(link))).toEqual([]);
  }
});

test('an antiparallelogram’s centrodes are ellipses or hyperbolas about its pivots', () => {
  const { planar } = GEOMETRIES;
  for (const rate of [2, -2]) {
    const linkage = linkageOf(
      'planar',
      [planar.factorAbout([0, 0, 1], 0, 1), planar.factorAbout([30, 10, 1], 1, rate)],
      'four-bar',
    );
    const [a, b, c] = homeAxes(linkage);
    const { fixed } = centrodes(linkage);
    const join = distance(a, b) > distance(a, c) ? (x, y) => x + y : (x, y) => Math.abs(x - y);
    for (const pole of fixed.flat()) expect(join(distance(pole, a), distance(pole, c))).toBeCloseTo(distance(a, b), 6);
    expect(fixed.length).toBe(rate > 0 ? 1 : 3);
  }
});

test('a translation has no centrodes, and neither has a motion in space', () => {
  const { planar } = GEOMETRIES;
  const shifting = linkageOf(
    'planar',
    [planar.factorAbout([0, 0, 1], 0, 1), planar.factorAbout([30, 0, 1], 0, -1)],
    'chain',
  );
  for (const linkage of [shifting, randomLinkage('spatial', 2, 'four-bar', 1)])
    expect(centrodes(linkage)).toEqual({ fixed: [], moving: [] });
});

test('a slider’s travel is the distance that it moves', () => {
  const linkage = withSlider();
  const { turns, position, ratio } = jointMotion(linkage, 1);
  const { poses } = at(linkage, 1);
  const [held, slid] = [1, 2].map((link) => GEOMETRIES.planar.movePoint(poses[link], [0, 0, 1]));
  expect(turns).toBe(false);
  expect(position(1)).toBeCloseTo(distance(held, slid), 10);
  expect(ratio(1)).toBeCloseTo(slope(position, 1), 6);
  expect(Math.abs(dot(normalize(subtract(slid, held)), [Math.cos(1), Math.sin(1), 0]))).toBeCloseTo(1, 10);
});

test('a hyperbolic joint beyond the absolute circle slides along its geodesic', () => {
  const { hyperbolic } = GEOMETRIES;
  const linkage = linkageOf(
    'hyperbolic',
    [
      [0, 0.2, 0, 1],
      [4, 1, 0, 0],
    ],
    'chain',
  );
  const { poses } = at(linkage, 1);
  const [held, slid] = [1, 2].map((link) => hyperbolic.movePoint(poses[link], hyperbolic.origin));
  const { position, ratio } = jointMotion(linkage, 1);
  expect(position(1)).toBeCloseTo(hyperbolic.distance(held, slid), 10);
  expect(ratio(1)).toBeCloseTo(slope(position, 1), 6);
});

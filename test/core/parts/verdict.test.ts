import { describe, expect, test } from 'vitest';
import { MACHINES } from '../../../assets/examples/machines.ts';
import { tracerMotion } from '../../../core/analysis/output-motion.ts';
import { solve } from '../../../core/design/solve.ts';
import { verdictFor } from '../../../core/design/verdict.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { frameAt } from '../../../core/linkage/frames.ts';
import { intrusionOf } from '../../../core/linkage/keep-out.ts';
import { parameterAt } from '../../../core/linkage/timing.ts';
import { cross, dot, TURN } from '../../../core/numbers/vector.ts';
import { forcesOf } from '../../../core/parts/forces.ts';
import { machineOf } from '../../../core/parts/machine/index.ts';
import { massesOf } from '../../../core/parts/mass.ts';
import { playOf, verdictOf } from '../../../core/parts/verdict/index.ts';
import { failureOf } from '../../support/failures.ts';
import { galleryDesign } from '../../support/gallery.ts';
import { drawn, framesOf, pinsFrom } from '../../support/mechanisms.ts';
import { toSegment } from '../../support/solids.ts';

const faultsOf = ({ checks }) => checks.filter(({ fault }) => fault).map(({ name }) => name);
const faultIn = ({ checks }, wanted) => checks.find(({ name }) => name === wanted).fault;
const CRANK_ROCKER = [
  'A 0 0 ground crank',
  'B 0 30 crank coupler',
  'C 90 70 coupler rocker',
  'D 100 0 ground rocker',
  'P 30 100 coupler',
];

test.each(MACHINES.map(({ design }) => design.name))('“%s” passes', (name) => {
  const { passes, play, allowedPlay } = verdictOf(galleryDesign(name).chosen.linkage);
  expect([passes, play.likely < play.worst, play.worst <= allowedPlay]).toEqual([true, true, true]);
});

test('a linkage of factors fails at a change point, where its cell lies flat, and is offered another', () => {
  const { linkage } = galleryDesign('Antiparallelogram').chosen;
  const verdict = verdictOf(linkage);
  expect([verdict.passes, verdict.play]).toEqual([false, undefined]);
  const { angle, fix } = faultIn(verdict, 'changePoint');
  const [a, b, c] = frameAt(linkage, parameterAt(linkage, angle)).centres;
  expect(dot(a, cross(b, c))).toBeCloseTo(0, 4);
  expect(fix.choices).toEqual({ linkage: 'all', buildable: true });
});

test('each check fails by itself, and its remedy mends it', () => {
  const { linkage } = drawn(...CRANK_ROCKER);
  expect(faultsOf(verdictOf(linkage))).toEqual([]);
  expect(faultsOf(verdictOf(linkage, { play: 0.1 }))).toEqual(['play']);
  const small = verdictOf(linkage, { size: 15 });
  expect(faultIn(small, 'touch').cause).toMatch(/too close/);
  expect(faultIn(verdictOf(linkage, faultIn(small, 'touch').fix.choices.parts), 'touch')?.cause ?? '').not.toMatch(
    /too close/,
  );
  const riding = solve({
    geometry: 'planar',
    draft: { kind: 'mechanism', pins: pinsFrom(...CRANK_ROCKER), motor: 'B' },
    choices: {},
  });
  expect(faultIn(verdictOf(riding.candidates[0].linkage), 'motor').cause).toMatch(/B is not on the ground/);
});

test('play grows in step with the clearance', () => {
  const { linkage } = drawn(...CRANK_ROCKER);
  expect(playOf(linkage, { clearance: 0.4 }).worst).toBeCloseTo(2 * playOf(linkage).worst, 9);
});

test('a plate that enters a keep-out zone fails, though the line between its pins stays outside', () => {
  const { linkage } = drawn(...CRANK_ROCKER);
  const below = (top) => [{ min: [-50, -80], max: [50, top] }];
  expect(intrusionOf(linkage, below(-33))).toBeUndefined();
  expect(faultIn(verdictOf(linkage, {}, below(-33)), 'touch').cause).toMatch(/keep-out zone 1 overlap/);
  expect(verdictOf(linkage, {}, below(-60)).passes).toBe(true);
});

test('a drawn linkage is told what to change by hand, and is offered no search', () => {
  const draft = { kind: 'mechanism', pins: pinsFrom(...CRANK_ROCKER) };
  const { remedy, fix } = faultIn(
    verdictFor({ draft, choices: { parts: { play: 0.1 } } }, drawn(...CRANK_ROCKER).linkage),
    'play',
  );
  expect([remedy, fix]).toEqual([expect.stringContaining('smaller clearance'), undefined]);
});

test('a spherical four-bar gets the same five checks, and a hyperbolic one none', () => {
  expect(verdictOf(galleryDesign('Spherical crank-rocker').chosen.linkage).checks).toHaveLength(5);
  expect(failureOf(() => verdictOf(galleryDesign('Hyperbolic crank-rocker').chosen.linkage)).reason).toMatch(
    /no verdict/,
  );
});

test.each(['Slider-crank', 'Quick return'])('the bolts of each slider in “%s” stay within their slot', (name) => {
  const { linkage } = galleryDesign(name).chosen;
  const { parts, pins } = machineOf(linkage);
  const { movePoint } = GEOMETRIES.planar;
  const runs = parts.flatMap((guide, index) =>
    (guide.slots ?? []).length
      ? pins
          .filter(
            (pin) =>
              pin.parts.includes(index) &&
              !guide.holes.some((hole) => hole.centre === pin.centre) &&
              pin.role === 'joint',
          )
          .map((pin) => ({ guide, pin }))
      : [],
  );
  expect(runs).toHaveLength(2 * linkage.joints.filter(({ type }) => type === 'prismatic').length);
  for (const { poses } of framesOf(linkage, 90)) {
    for (const { guide, pin } of runs) {
      const at = movePoint(poses[pin.link], pin.centre.with(2, 1));
      const gaps = guide.slots.map(({ corners }) =>
        toSegment(
          at,
          corners.map((corner) => movePoint(poses[guide.link], corner.with(2, 1))),
        ),
      );
      expect(Math.min(...gaps)).toBeLessThan(1e-6);
    }
  }
  expect(verdictOf(linkage).passes).toBe(true);
});

describe('forces', () => {
  const angles = Array.from({ length: 24 }, (_, n) => (TURN * (n + 0.3)) / 24);

  test('those of a slider-crank match their closed forms', () => {
    const [r, l, load] = [30, 90, 5];
    const pins = [
      ...pinsFrom(`A 0 0 ground crank`, `B ${r} 0 crank rod`),
      { name: 'C', at: [r + l, 0], links: ['ground', 'rod'], type: 'slot', angle: 0 },
      ...pinsFrom(`P ${r + l} 0 rod`),
    ];
    const { linkage } = solve({ geometry: 'planar', draft: { kind: 'mechanism', pins }, choices: {} }).candidates[0];
    const { torque, joints } = forcesOf(linkage, {}, { load: [-load, 0] }, angles);
    for (const [n, angle] of angles.entries()) {
      const tilt = Math.asin((r / l) * Math.sin(angle));
      expect(torque.values[n]).toBeCloseTo((-load * r * Math.sin(angle + tilt)) / Math.cos(tilt), 6);
      expect(joints.find(({ name }) => name === 'B force').values[n]).toBeCloseTo(load / Math.cos(tilt), 6);
      expect(joints[linkage.joints.findIndex(({ type }) => type === 'prismatic')].values[n]).toBeCloseTo(
        load * Math.abs(Math.tan(tilt)),
        6,
      );
    }
  });

  test.each(['Geared heart', 'Heart of dyads', 'Quick return'])(
    'in “%s” the motor’s power is that of the drag',
    (name) => {
      const { linkage } = galleryDesign(name).chosen;
      const { torque } = forcesOf(linkage, {}, { drag: 2 }, angles);
      expect(torque.values).toEqual(angles.map((angle) => expect.closeTo(2 * tracerMotion(linkage)(angle).speed, 3)));
    },
  );

  test('the torque that lifts the parts is the slope of their energy', () => {
    const { linkage } = drawn(...CRANK_ROCKER);
    const masses = massesOf(machineOf(linkage), 0.7);
    const energy = (angle) => {
      const { poses } = frameAt(linkage, parameterAt(linkage, angle));
      return masses.reduce(
        (sum, { link, centre, grams }) =>
          sum + 9.80665e-3 * grams * GEOMETRIES.planar.movePoint(poses[link], centre.with(2, 1))[1],
        0,
      );
    };
    const { torque } = forcesOf(linkage, {}, { upright: true }, angles);
    expect(torque.values).toEqual(
      angles.map((angle) => expect.closeTo((energy(angle + 1e-5) - energy(angle - 1e-5)) / 2e-5, 4)),
    );
    // The rocker is a bar 10 mm wide and 3 mm thick between two holes.
    const bar = machineOf(linkage).parts.find(({ name }) => name === 'rocker');
    const grams = massesOf({ ...machineOf(linkage), parts: [bar], pins: [] }, 1).reduce(
      (sum, mass) => sum + mass.grams,
      0,
    );
    expect(grams).toBeCloseTo((3 * (10 * Math.hypot(10, 70) + Math.PI * (25 - 2 * 1.55 ** 2))) / 1000, 2);
  });
});

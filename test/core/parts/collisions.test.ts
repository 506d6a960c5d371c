import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parameterAt } from '../../../core/linkage/timing.ts';
import { TURN } from '../../../core/numbers/vector.ts';
import { checkPairs } from '../../../core/parts/collisions.ts';
import { mechanismOf, placesAt } from '../../../core/parts/motion/mechanism.ts';
import { isDuring } from '../../../core/parts/motion/stretches.ts';
import { partSettings } from '../../../core/parts/settings.ts';
import { packed, skeletonDistance } from '../../../core/parts/shapes/distance.ts';
import { pairsToCheck, planStack } from '../../../core/parts/stack/stack.ts';
import { sampleDesign } from '../../support/linkages.ts';
import { apart, toSegment } from '../../support/solids.ts';
import { bruteForce, mover, pairName } from './brute-force.ts';

const BARE = partSettings({ clearPen: false, platesOnly: true });
const angles = (count) => Array.from({ length: count }, (_, n) => (TURN * (n + 0.37)) / count);
const linkageOf = (...sample) => sampleDesign(...sample).chosen.linkage;

/** The same plates in other layers, checked anew. */
function restacked(linkage, stack, layers) {
  const plates = stack.plates.map((plate, n) => ({ ...plate, layer: layers[n] }));
  const pins = stack.pins.map((pin) => {
    const held = pin.plates.toSorted((a, b) => layers[a] - layers[b]);
    const passed = layers.filter((layer) => layer > layers[held[0]] && layer < layers[held.at(-1)]);
    return { ...pin, plates: held, spacers: passed.filter((layer) => held.every((plate) => layers[plate] !== layer)) };
  });
  const freedom = checkPairs(mechanismOf(linkage, stack.scale), pairsToCheck(plates, pins), stack.settings.clearance);
  return { ...stack, plates, pins, ...freedom };
}

/** Every overlap is reported, and every report is an overlap once the parts are swollen by the clearance. */
function compare(linkage, stack, count) {
  const [exact, swollen] = [0, stack.settings.clearance / 2 + 0.12].map((swell) => bruteForce(linkage, stack, swell));
  let overlapping = 0;
  for (const angle of angles(count)) {
    const reported = stack.collisions
      .filter(({ during }) => isDuring(during, angle))
      .map(({ bodies }) => pairName(bodies));
    const found = exact(angle);
    overlapping += Number(found.length > 0);
    if (found.length) expect(stack.stroke && isDuring([stack.stroke], angle)).toBeFalsy();
    expect(reported).toEqual(expect.arrayContaining(found.filter(({ bothPins }) => !bothPins).map(({ name }) => name)));
    if (reported.length) expect(swollen(angle).map(({ name }) => name)).toEqual(expect.arrayContaining(reported));
  }
  return overlapping;
}

describe('against dense brute force', () => {
  const fourBar = linkageOf('planar', 2);

  test('a four-bar that is called free never overlaps', () => {
    const stack = planStack(fourBar, BARE);
    expect(stack.free).toBe(true);
    expect(compare(fourBar, stack, 2000)).toBe(0);
  });

  test.each([[[0, 2, 1, 3, 4]], [[0, 1, 3, 2, 4]], [[0, 1, 2, 1, 3]]])(
    'the same plates collide in the layers %j',
    (layers) => {
      const stack = restacked(fourBar, planStack(fourBar, BARE), layers);
      expect(stack.free).toBe(false);
      expect(compare(fourBar, stack, 720)).toBeGreaterThan(0);
    },
  );

  test.each([
    ['scissor', 3, {}],
    ['braced', 4, { singlePlates: true }],
  ])('a %s is free in its stroke, and collides where it is said to', (kind, degree, parts) => {
    const linkage = linkageOf('planar', degree, kind);
    const stack = planStack(linkage, { ...BARE, ...parts });
    expect(stack.free).toBe(!parts.singlePlates);
    expect(stack.freeStroke).toBeGreaterThan(0.7);
    expect(compare(linkage, stack, 900) > 0).toBe(!stack.free);
  });
});

test('a contact far shorter than any sampling step does not slip through', () => {
  const linkage = linkageOf('planar', 2);
  const mechanism = mechanismOf(linkage, 100);
  const crank = linkage.joints[0].links[1];
  const tip = mechanism.hinges[0].point.with(0, mechanism.hinges[0].point[0] + 10_000);
  fc.assert(
    fc.property(fc.double({ min: 0.01, max: 6.27, noNaN: true }), (angle) => {
      const needle = (link, corner) => ({ name: '', link, corners: [corner], form: 'path', radius: 0.01 });
      const pair = [needle(crank, tip), needle(0, mover(linkage, 100, angle)(crank, [tip])[0])];
      const { free, freeStroke, collisions } = checkPairs(mechanism, [pair], 0);
      expect(free).toBe(false);
      expect(isDuring(collisions[0].during, angle)).toBe(true);
      expect(freeStroke).toBeGreaterThan(1 - 1e-5);
    }),
  );
});

test('an open stroke is checked between its ends only', () => {
  const linkage = linkageOf('planar', 2);
  const stack = restacked(linkage, planStack(linkage, BARE), [0, 2, 1, 3, 4]);
  const [from, to] = stack.stroke;
  const stroke = [from + 0.2, to - 0.2].map((angle) => parameterAt(linkage, angle));
  expect(restacked({ ...linkage, stroke }, stack, [0, 2, 1, 3, 4])).toMatchObject({ free: true, freeStroke: 1 });
  expect(planStack({ ...linkage, stroke }, BARE).plates).toHaveLength(4);
});

test.each(['planar', 'spherical', 'spatial'])(
  '%s hinges move every link as the kinematics do, and bound their travel',
  (geometry) => {
    const linkage = linkageOf(geometry, 4);
    const mechanism = mechanismOf(linkage, 3);
    fc.assert(
      fc.property(fc.double({ min: 0, max: 12, noNaN: true }), fc.nat(linkage.links.length - 1), (angle, link) => {
        const [expected] = mover(linkage, 3, angle)(link, [[5, -7, 2]]);
        expect(apart([...placesAt(mechanism, link, [[5, -7, 2]], angle)], expected)).toBeLessThan(1e-8);
        for (const hinge of mechanism.hinges)
          expect(hinge.travel(angle, angle + 0.01)).toBeCloseTo(
            Math.abs(hinge.position(angle + 0.01) - hinge.position(angle)),
            12,
          );
      }),
    );
  },
);

test('the distance between segments is right for parallel, crossing and shrunken ones too', () => {
  const segment = fc.array(fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 3, maxLength: 3 }), {
    minLength: 1,
    maxLength: 2,
  });
  fc.assert(
    fc.property(segment, segment, (a, b) => {
      const along = Array.from({ length: 201 }, (_, k) =>
        a[0].map((value, n) => value + (k / 200) * (a.at(-1)[n] - value)),
      );
      const sampled = Math.min(...along.map((point) => toSegment(point, [b[0], b.at(-1)])));
      const found = skeletonDistance(...[a, b].map((corners) => packed({ corners, form: 'path' })));
      expect(found).toBeLessThanOrEqual(sampled + 1e-12);
      expect(found).toBeGreaterThan(sampled - 0.02);
    }),
    { numRuns: 600 },
  );
});

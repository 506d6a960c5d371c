import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { solve } from '../../../core/design/solve.ts';
import { crowdingFindings, stretchText } from '../../../core/parts/findings.ts';
import { partSettings } from '../../../core/parts/settings.ts';
import { flattened, outlineOf } from '../../../core/parts/shapes/outline.ts';
import { planStack } from '../../../core/parts/stack/stack.ts';
import { randomDyads } from '../../support/dyads.ts';
import { failureOf } from '../../support/failures.ts';
import { sampleDesign } from '../../support/linkages.ts';
import { holds } from '../../support/solids.ts';
import { bruteForce, mover } from './brute-force.ts';

/** Plates on plain rods, which may pass over the pen. */
const bare = (parts = {}) => partSettings({ clearPen: false, platesOnly: true, ...parts });

const linkageOf = (draft, choices = {}) => solve({ geometry: 'planar', draft, choices }).candidates[0].linkage;
const chain = (joints, tracer, linkage) =>
  linkageOf(
    { kind: 'chain', tracer, joints: joints.map(([x, y, rate]) => ({ axis: [x, y, 1], centre: 0, rate })) },
    { linkage },
  );

test.each(['Antiparallelogram', 'Parallelogram', 'Lid through three poses', 'Lemniscate', 'Through five points'])(
  'the gallery’s %s turns fully',
  (name) => {
    const { linkage } = solve(EXAMPLES.find(({ design }) => design.name === name).design).candidates[0];
    expect(linkage.kind).toBe('four-bar');
    const stack = planStack(linkage, bare());
    expect(stack).toMatchObject({ free: true, freeStroke: 1, collisions: [], crowded: [] });
    expect(stack.layers).toBeLessThanOrEqual(5);
    const overlapping = bruteForce(linkage, stack);
    expect(Array.from({ length: 180 }, (_, n) => overlapping(n / 28)).flat()).toEqual([]);
  },
);

test('any four-bar turns fully once its holes have room', () => {
  const rate = fc.constantFrom(-9, -3, -1.3, -0.5, 0.1, 0.7, 1.2, 4);
  fc.assert(
    fc.property(rate, fc.integer({ min: -80, max: 80 }), fc.integer({ min: 10, max: 80 }), (second, x, y) => {
      const linkage = chain(
        [
          [0, 0, 1],
          [50, 0, second],
        ],
        [x, y],
        'four-bar',
      );
      const { curingSize } = planStack(linkage, bare());
      expect(planStack(linkage, bare({ size: curingSize })).free).toBe(true);
    }),
    { numRuns: 12 },
  );
});

test('cranks that never meet share a layer, and cranks that pass each other’s pivots get the ground on both sides', () => {
  const [lemniscate, dragLink] = [-1.5, 3].map((rate) =>
    planStack(
      chain(
        [
          [0, 0, 1],
          [50, 0, rate],
        ],
        [60, 30],
        'four-bar',
      ),
      bare(),
    ),
  );
  const layersOfGround = ({ plates }) => plates.filter(({ link }) => link === 0).map(({ layer }) => layer);
  expect([lemniscate.layers, layersOfGround(lemniscate)]).toEqual([3, [0]]);
  expect([dragLink.layers, layersOfGround(dragLink)]).toEqual([5, [0, 4]]);
  expect(dragLink.pins.filter(({ role }) => role === 'post')).toHaveLength(2);
});

test('an eight-link scissor turns fully on crankshafts; with single plates it stops short, and bends some', () => {
  const linkage = linkageOf({ kind: 'curve', formula: '120 cos(a), 60 sin(a)' }, { linkage: 'scissor' });
  const full = planStack(linkage, bare());
  const shafts = full.pins.filter(({ role }) => role === 'shaft');
  expect([full.free, shafts.length > 0]).toEqual([true, true]);
  for (const { pressed } of shafts)
    expect(new Set(pressed.map((plate) => full.plates[plate].link)).size).toBe(pressed.length - 1);
  const single = planStack(linkage, bare({ singlePlates: true }));
  expect([single.free, single.plates.length, single.plates.some(({ bent }) => bent)]).toEqual([false, 8, true]);
  expect(single.freeStroke).toBeGreaterThan(0.8);
});

test('no plate passes over the pen, unless that is allowed', () => {
  expect(planStack(sampleDesign('planar', 2).chosen.linkage, bare()).penBlockedBy).not.toEqual([]);
  const linkage = randomDyads('planar', 3, 3);
  const stack = planStack(linkage, partSettings({ size: 250 }));
  expect(stack).toMatchObject({ penBlockedBy: [], free: true });
  const holder = stack.plates.findLast(({ holes }) => holes.some(({ fit }) => fit === 'pen'));
  const pen = holder.holes.find(({ fit }) => fit === 'pen').centre;
  const covers = (plate, angle) => {
    const move = mover(linkage, stack.scale, angle);
    return holds(move(plate.link, flattened(outlineOf(plate, plate.radius), 0.2)), move(holder.link, [pen])[0]);
  };
  const inFront = stack.plates.filter(({ layer }) => layer > holder.layer);
  expect(inFront.filter((plate) => Array.from({ length: 360 }).some((_, n) => covers(plate, n / 57)))).toEqual([]);
});

test('two joints in one place share a pin, and so does the pen', () => {
  const linkage = chain(
    [
      [0, 0, 1],
      [0, 0, -2],
      [50, 0, 3],
    ],
    [50, 0],
    'scissor',
  );
  const { pins, plates, crowded } = planStack(linkage, partSettings({ size: 150, singlePlates: true }));
  expect(crowded).toEqual([]);
  expect(pins).toHaveLength(linkage.joints.length - 1);
  expect(pins.find(({ name }) => name === 'J1+J2').plates).toHaveLength(3);
  expect(plates.flatMap(({ holes }) => holes.map(({ name }) => name))).toContain('J3 pen');
  expect(plates.every(({ holes }) => holes.length > 1)).toBe(true);
});

test('crowded holes are named, and the scale offered is the least that cures them', () => {
  const { linkage } = sampleDesign('planar', 2).chosen;
  const stack = planStack(linkage, partSettings({ size: 12 }));
  const [{ text, fix }] = crowdingFindings(stack, linkage);
  expect(text).toContain(stack.crowded[0].holes.join(' and '));
  expect(planStack(linkage, partSettings(fix.choices.parts)).crowded).toEqual([]);
  expect(planStack(linkage, partSettings({ size: stack.curingSize - 1 })).crowded).not.toEqual([]);
});

test('a printed free stretch never grows, and a blocked one never shrinks', () => {
  expect([stretchText([6, 7], 'free'), stretchText([6, 7], 'blocked')]).toEqual(['343.8° to 41°', '343.7° to 41.1°']);
});

test('what cannot be built is refused with a remedy', () => {
  const { linkage } = sampleDesign('planar', 2).chosen;
  const sliding = { ...linkage, joints: linkage.joints.with(1, { ...linkage.joints[1], type: 'prismatic' }) };
  expect(failureOf(() => planStack(sliding)).message).toMatch(/J2 slides.*--range/);
  expect(failureOf(() => planStack(sampleDesign('spherical', 2).chosen.linkage)).reason).toMatch(/on the sphere/);
  expect(failureOf(() => partSettings({ thickness: Number.NaN })).remedy).toMatch(/from 0.1 to 100 mm/);
  for (const parts of [{ pin: 9 }, { kerf: 2 }, { pin: 0.5, width: 2, clearance: 2 }]) {
    const { fix } = failureOf(() => partSettings(parts));
    expect(partSettings(fix.choices.parts).pin).toBe(parts.pin ?? 3);
  }
  const huge = chain(
    [
      [0, 0, 1],
      [5e6, 0, 3],
    ],
    [0, 1e6],
    'four-bar',
  );
  const { kind, fix } = failureOf(() => planStack(huge));
  expect([kind, planStack(huge, partSettings(fix.choices.parts)).size]).toEqual(['limit', 200]);
});

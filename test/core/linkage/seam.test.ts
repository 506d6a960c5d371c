// The laws that every kind of kinematics keeps. A new kind joins SAMPLES.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tracerMotion } from '../../../core/analysis/output-motion.ts';
import { draftOfLinkage } from '../../../core/design/mechanism/copy.ts';
import { reverse, turnAbout } from '../../../core/geometry/displacement.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { frameAt, sampleFrames, tracerPath } from '../../../core/linkage/frames.ts';
import { kinematicsOf } from '../../../core/linkage/kinematics.ts';
import { jointsByLink, sensesAround } from '../../../core/linkage/linkage.ts';
import { samplePositions } from '../../../core/linkage/positions.ts';
import { distance, length } from '../../../core/numbers/vector.ts';
import { PLANES, randomDyads } from '../../support/dyads.ts';
import { gearedArms } from '../../support/geared.ts';
import { classic, drawn, moved } from '../../support/mechanisms.ts';
import { NAMES, randomLinkage } from '../analysis/linkages.ts';

const TRIAD = ['C 50 30 a plate', 'D 90 40 plate b', 'E 130 0 b ground', 'F 70 70 plate c', 'G 60 130 c ground'];
const copyOf = (name, seed) =>
  moved(name, draftOfLinkage(randomLinkage(name, 2, name === 'planar' ? 'scissor' : 'four-bar', seed))).linkage;
const SAMPLES = [
  ...NAMES.flatMap((name) => [
    [`factors, ${name} four-bar`, (seed) => randomLinkage(name, 2, 'four-bar', seed)],
    [`factors, ${name} scissor`, (seed) => randomLinkage(name, 3, 'scissor', seed, { driver: seed % 4 })],
  ]),
  ...PLANES.flatMap((name) => [
    [`dyads, ${name} crank`, (seed) => randomDyads(name, 1 + (seed % 4), seed)],
    [`dyads, ${name} rocker`, (seed) => randomDyads(name, 1 + (seed % 3), seed, { swing: 1.2 })],
    [`dyads, ${name}, driven elsewhere`, (seed) => randomDyads(name, 1, seed, { swing: 0.5, driver: 1 + (seed % 3) })],
  ]),
  ['drawn, with sliders', (seed) => classic(['Slider-crank', 'Quick return'][seed % 2]).linkage],
  ...PLANES.map((name) => [`drawn, a copy of ${name} factors`, (seed) => copyOf(name, seed)]),
  ['drawn, in space', () => classic('Bricard loop').linkage],
  ['drawn, a triad', (seed) => drawn('A 0 0 ground crank', `B 0 ${4 + seed} crank a`, ...TRIAD).linkage],
  ['gears in a ratio', (seed) => gearedArms([1 + (seed % 3), 1 + (seed % 4)])],
];
const STEP = 1e-5;
const share = fc.integer({ min: 1, max: 999 }).map((n) => n / 1000);
const slope = (f, x) => (f(x + STEP) - f(x - STEP)) / (2 * STEP);
const expectNear = (value, wanted, error) =>
  expect(Math.abs(value - wanted)).toBeLessThan(error * (1 + Math.abs(wanted)));
/** 0 for a displacement that moves nothing. */
const offIdentity = (pose) => length(pose.slice(1)) / Math.abs(pose[0]);

describe.each(SAMPLES)('%s', (_, make) => {
  const linkages = [1, 2, 3, 4].map(make);
  const always = (law) =>
    fc.assert(
      fc.property(fc.constantFrom(0, 1, 2, 3), share, share, (index, first, second) => {
        const linkage = linkages[index];
        const kinematics = kinematicsOf(linkage);
        const [from, to] = kinematics.stroke;
        const [angle, other] = [first, second].map((part) => from + part * (to - from));
        const frame = (at) => frameAt(linkage, kinematics.parameterAt(at));
        law({ linkage, kinematics, geometry: GEOMETRIES[linkage.geometry], angle, other, frame });
      }),
      { numRuns: 16 },
    );

  test('one motor drives it', () => expect(linkages.map(({ mobility }) => mobility)).toEqual([1, 1, 1, 1]));

  test('links are rigid', () =>
    always(({ linkage, geometry, angle, frame }) => {
      const [home, now] = [frame(0), frame(angle)].map(({ centres }) => centres);
      // A slider's centre stays with its guide, and so is no point of its other link.
      const isPin = (joint) => linkage.joints[joint].type === 'revolute';
      for (const joints of jointsByLink(linkage).map((own) => own.filter(isPin)))
        for (const a of joints)
          for (const b of joints)
            expectNear(geometry.distance(now[a], now[b]), geometry.distance(home[a], home[b]), 1e-9);
    }));

  test('each joint’s position takes one of its links to the other, and the loops close', () =>
    always(({ linkage, kinematics, geometry, angle, frame }) => {
      const { poses } = frame(angle);
      const turn = (joint, sense) =>
        turnAbout(geometry, kinematics.axes[joint], sense * kinematics.joints[joint].position(angle));
      const turns = (joint) => kinematics.joints[joint].turns;
      for (const [joint, { links }] of linkage.joints.entries()) {
        if (!turns(joint)) continue;
        const rest = geometry.multiply(reverse(poses[links[1]]), geometry.multiply(poses[links[0]], turn(joint, 1)));
        expect(offIdentity(rest)).toBeLessThan(1e-8);
      }
      for (const cell of linkage.cells.filter((joints) => joints.every(turns))) {
        const senses = sensesAround(linkage.joints, cell);
        expect(offIdentity(cell.map((joint, n) => turn(joint, senses[n])).reduce(geometry.multiply))).toBeLessThan(
          1e-8,
        );
      }
    }));

  test('derivatives agree with differences, and the driver’s ratio is 1', () =>
    always(({ linkage, kinematics, geometry, angle, frame }) => {
      for (const { position, ratio, acceleration } of kinematics.joints) {
        expectNear(slope(position, angle), ratio(angle), 1e-5);
        expectNear(slope(ratio, angle), acceleration(angle), 1e-5);
      }
      expectNear(Math.abs(kinematics.joints[linkage.driver].ratio(angle)), 1, 1e-12);
      const [before, after] = [-STEP, STEP].map((step) => frame(angle + step).tracers[0]);
      expectNear(geometry.distance(before, after) / (2 * STEP), tracerMotion(linkage)(angle).speed, 1e-5);
    }));

  test('the travel bound holds against dense samples, over long and short ways, and is of use', () =>
    always(({ kinematics: { joints }, angle, other }) => {
      for (const to of [other, angle + (other - angle) / 50, angle + (other - angle) / 1000]) {
        const rows = Array.from({ length: 61 }, (_, n) =>
          joints.map(({ position }) => position(angle + ((to - angle) * n) / 60)),
        );
        for (const [joint, { travel, turns }] of joints.entries()) {
          const furthest = Math.max(...rows.map((row) => Math.abs(row[joint] - rows[0][joint])));
          expect(travel(angle, to)).toBeGreaterThanOrEqual(furthest - 1e-12);
          if (turns)
            expect(travel(angle, to)).toBeLessThanOrEqual(1.01 * furthest + Math.min(1.5, 500 * Math.abs(to - angle)));
        }
      }
    }));

  test('the quick ways to its points agree with the frames', () => {
    for (const linkage of linkages) {
      const { coordinatesOf } = GEOMETRIES[linkage.geometry];
      const frames = sampleFrames(linkage, 7);
      const slow = frames.flatMap(({ centres, tracers }) => [...centres, ...tracers].flatMap(coordinatesOf));
      for (const [n, value] of samplePositions(linkage, 7).entries()) expectNear(value, slow[n], 1e-7);
      for (const [n, point] of tracerPath(linkage, 7).entries())
        expect(distance(point, frames[n].tracers[0])).toBeLessThan(1e-7);
    }
  });

  test('the parameter gives the angle back, and the motion repeats after its period', () =>
    always(({ linkage, kinematics: { angleAt, parameterAt, period, joints, trace }, angle, frame }) => {
      expectNear(angleAt(parameterAt(angle)), angle % period, 1e-9);
      expect(distance(trace(parameterAt(angle + period), linkage.tracers[0]), frame(angle).tracers[0])).toBeLessThan(
        1e-9,
      );
      for (const { position, ratio, turns } of joints) {
        expectNear(position(0), 0, 1e-9);
        // Through home, where a cycle's ends meet.
        if (turns) expectNear(slope(position, period), ratio(period), 1e-5);
      }
    }));
});

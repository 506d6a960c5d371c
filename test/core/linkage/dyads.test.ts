import { expect, test } from 'vitest';
import { analyseCycle } from '../../../core/analysis/cycle.ts';
import { EXPORTERS, exportDesign } from '../../../core/files/exporters.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { changePoints } from '../../../core/linkage/change-points.ts';
import { dyadLinkage } from '../../../core/linkage/dyads/build.ts';
import { frameAt } from '../../../core/linkage/frames.ts';
import { kinematicsOf } from '../../../core/linkage/kinematics.ts';
import { mobilityOf } from '../../../core/linkage/mobility.ts';
import { parameterAt } from '../../../core/linkage/timing.ts';
import { TURN, toDegrees } from '../../../core/numbers/vector.ts';
import { checkPairs } from '../../../core/parts/collisions.ts';
import { mechanismOf } from '../../../core/parts/motion/mechanism.ts';
import { PLANES, randomDyads } from '../../support/dyads.ts';
import { gearedArms } from '../../support/geared.ts';
import { designOf } from '../analysis/linkages.ts';

/** The crank's pivot is at the origin and its end straight above; the rocker's pivot is on the x axis. */
const fourBar = (crank, ground, [x, y]) =>
  dyadLinkage({
    geometry: 'planar',
    crankPivot: [0, 0, 1],
    dyads: [
      {
        bases: [1, 0],
        outer: [
          [0, crank, 1],
          [ground, 0, 1],
        ],
        middle: [x, y, 1],
      },
    ],
    output: 2,
    home: GEOMETRIES.planar.identity,
    tracers: [[x / 2, y, 1]],
  });
/** Crank 20, coupler 50, rocker 50, ground 40. */
const crankRocker = fourBar(20, 40, [40, 50]);

test('the transmission angle of a crank-rocker follows the law of cosines', () => {
  const [coupler, rocker] = [50, 50];
  const { values } = analyseCycle(crankRocker).transmissions[0];
  const wanted = [20, 60].map((d) =>
    toDegrees(Math.acos((coupler ** 2 + rocker ** 2 - d * d) / (2 * coupler * rocker))),
  );
  expect([Math.min(...values), Math.max(...values)]).toEqual(wanted.map((angle) => expect.closeTo(angle, 9)));
  expect(changePoints(crankRocker)).toEqual([]);
});

test('a dyad that lies flat is a change point, also between samples', () => {
  // Crank 21 and ground 28 reach as far as coupler and rocker together, with the crank pointing along −x.
  const along = (20 ** 2 - 29 ** 2 + 35 ** 2) / 70;
  const across = Math.sqrt(20 ** 2 - along ** 2);
  const linkage = fourBar(21, 28, [0.8 * along + 0.6 * across, 21 - 0.6 * along + 0.8 * across]);
  const found = changePoints({ ...linkage, stroke: [40, 0.3] });
  expect(found.map(({ angle, cell }) => [toDegrees(angle), cell])).toEqual([[expect.closeTo(90, 3), 0]]);
});

test('a position that the links cannot reach is refused, not stretched to', () => {
  const linkage = fourBar(30, 40, [25, 22]);
  expect(() => frameAt(linkage, parameterAt(linkage, TURN / 4))).toThrow(/90\.0° the links at J4 cannot meet/);
});

test('a rocker that turns back within a stretch is caught touching', () => {
  const mechanism = mechanismOf(crankRocker, 1);
  const { position } = kinematicsOf(crankRocker).joints[2];
  const furthest = Math.max(...Array.from({ length: 3600 }, (_, n) => position((n * TURN) / 3600)));
  const tip = (turn) => [40 - 50 * Math.sin(turn), 50 * Math.cos(turn), 0];
  const body = (link, corner) => ({ name: `L${link}`, link, corners: [corner], form: 'path', radius: 0.5 });
  const isFree = (beyond) => checkPairs(mechanism, [[body(3, tip(0)), body(0, tip(furthest + beyond / 50))]], 0).free;
  expect([isFree(0.9), isFree(1.1)]).toEqual([false, true]);
});

test('gears take a degree of freedom, and a driver geared up has a longer period', () => {
  const linkage = gearedArms([2, 3]);
  expect([mobilityOf(linkage), mobilityOf({ ...linkage, meshes: [] })]).toEqual([1, 2]);
  expect(kinematicsOf(linkage).stroke).toEqual([0, 2 * TURN]);
  expect(analyseCycle(linkage).joints[1].position.values.at(-1)).toBeCloseTo(3 * 360, 9);
});

test.each(PLANES)('a %s six-bar has every export but those of factors', (name) => {
  const design = designOf(randomDyads(name, 2, 7));
  for (const { name: format, geometries } of EXPORTERS) {
    if (geometries && !geometries.includes(name)) continue;
    const write = () => exportDesign(design, format, { frames: 8 });
    if (['study', 'latex'].includes(format)) expect(write).toThrow(/writes a motion’s factors/);
    else expect(String(write().data)).not.toMatch(/NaN|undefined/);
  }
});

import type { Element } from '../../algebra/ring.ts';
import { factorAt, normOf, rescaled, turnAbout } from '../../geometry/displacement.ts';
import type { Point } from '../../geometry/geometry.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { cotangentClock, strokeOf } from '../clock.ts';
import { fourBarTransmissions } from '../four-bar-cells.ts';
import type { FactorJoint, FactorLinkage, GearedLinkage } from '../linkage.ts';
import type { Kinematics } from '../seam.ts';
import { flatParameters } from './change-points.ts';
import { driverScale, factorMotion } from './joint-motion.ts';
import { planarPositions } from './planar-positions.ts';

/** How far a frame steps aside from a parameter at which a displacement is singular, against the joint's own scale. */
const SIDESTEP = 1e-5;

export const multipleOf = ({ multiple = 1 }: FactorJoint): number => multiple;

/** Every position follows from the factors, with no loop to solve. */
export function factorKinematics(linkage: FactorLinkage | GearedLinkage): Kinematics {
  const geometry = GEOMETRIES[linkage.geometry];
  const { joints, chain } = linkage;
  const multiples = joints.map(multipleOf);
  const driver = driverScale(geometry, joints[linkage.driver].factor, multiples[linkage.driver]);
  const clock = cotangentClock(driver.centre, driver.rate, driver.turns);
  const axes = joints.map(({ factor }) => geometry.axisOf(factor));
  const motions = joints.map(({ factor }, n) => factorMotion(geometry, factor, driver, multiples[n]));
  // The real zeros of the norm polynomials.
  const singular = joints.flatMap(({ factor }, n) => {
    if (motions[n].turns) return [];
    const { centre, square } = normOf(geometry, factor);
    const root = Math.sqrt(Math.abs(square));
    return [centre - root, centre + root].map((s) => ({ s, gap: SIDESTEP * (root || 1) }));
  });

  function regular(s: number): number {
    const near = singular.find((zero) => Math.abs(s - zero.s) < zero.gap);
    return near ? near.s + near.gap : s;
  }

  const displacement = (joint: number, s: number): Element =>
    multiples[joint] === 1
      ? factorAt(joints[joint].factor, s)
      : turnAbout(geometry, axes[joint], motions[joint].position(clock.angleAt(s)));

  const isPlain = geometry.hasParallelAxes && multiples.every((multiple, n) => multiple === 1 && motions[n].turns);
  return {
    ...clock,
    stroke: strokeOf(clock, linkage),
    range: [0, clock.period],
    axes,
    joints: motions,
    singularAngles: singular.map(({ s }) => clock.angleAt(s)),
    posesAt(s) {
      const at = regular(s);
      const poses = Array<Element>(linkage.links.length);
      poses[0] = geometry.identity;
      for (let n = 0; n < joints.length; n++) {
        const { links } = joints[n];
        poses[links[1]] ??= rescaled(geometry.multiply(poses[links[0]], displacement(n, at)));
      }
      return poses;
    },
    displacementAt: (s, joint) => displacement(joint, regular(s)),
    outputAt: (s) =>
      chain.reduce<Element>(
        (pose, joint) => rescaled(geometry.multiply(pose, displacement(joint, s))),
        geometry.identity,
      ),
    trace(s, point) {
      const at = regular(s);
      return chain.reduceRight<Point>((moved, joint) => geometry.movePoint(displacement(joint, at), moved), point);
    },
    changePoints: () => flatParameters(linkage).map(({ s, cell }) => ({ angle: clock.angleAt(s), s, cell })),
    transmissionJoints: () => fourBarTransmissions(linkage, motions),
    quickPositions: isPlain ? (...steps) => planarPositions(linkage, driver, ...steps) : undefined,
  };
}

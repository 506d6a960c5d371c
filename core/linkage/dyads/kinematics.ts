import { Failure } from '../../failure.ts';
import { rescaled, reverse, turnAbout } from '../../geometry/displacement.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { toDegrees } from '../../numbers/vector.ts';
import { TOLERANCES } from '../../tolerances.ts';
import { cotangentClock, lastOf, strokeOf } from '../clock.ts';
import { type DyadLinkage, outputLink } from '../linkage.ts';
import type { JointMotion, Kinematics } from '../seam.ts';
import { type Closure, closureAt, type DyadModel, derivativesAt, sized } from './closure.ts';
import { quickKinematics } from './quick.ts';
import { dyadsFor } from './structure.ts';
import { type Survey, surveyOf } from './survey.ts';

/** Throws unless the linkage is a crank and dyads in one of the three planes. */
export function modelOf(linkage: DyadLinkage): DyadModel {
  const geometry = GEOMETRIES[linkage.geometry];
  const { trigonometry } = geometry;
  if (!trigonometry) {
    const remedy = 'Choose the plane, the sphere or the hyperbolic plane.';
    throw new Failure('input', `There are no dyad linkages ${geometry.place}.`, remedy);
  }
  const dyads = dyadsFor(linkage.joints, linkage.driver);
  return { linkage, geometry, trigonometry, dyads: dyads.map((dyad) => sized(linkage, geometry, trigonometry, dyad)) };
}

/** The loops are solved in closed form, and `s = −cot(θ/2)`. Home lies within the stroke. */
export function dyadKinematics(linkage: DyadLinkage): Kinematics {
  const model = modelOf(linkage);
  const { geometry, dyads } = model;
  const clock = cotangentClock(0, 1);
  const stroke = strokeOf(clock, linkage);
  const closure = lastOf((angle) => closureAt(model, angle));
  const derivatives = lastOf((angle) => derivativesAt(model, closure(angle)));
  let surveyed: Survey | undefined;
  const survey = (): Survey => {
    surveyed ??= surveyOf(model, stroke, !linkage.stroke);
    return surveyed;
  };

  function closed(angle: number): Closure {
    const found = closure(angle);
    for (const [n, { middle, links, arms, outer }] of dyads.entries()) {
      // An arm that had to stretch is left in line with the other.
      if (found.angles[n] > 0 && found.angles[n] < Math.PI) continue;
      const gap = geometry.distance(
        geometry.movePoint(found.poses[links[1]], linkage.joints[middle].axis),
        found.centres[middle],
      );
      if (gap <= TOLERANCES.rigidity * (arms[0] + arms[1])) continue;
      const reason = `At a driving angle of ${toDegrees(angle).toFixed(1)}° the links at ${linkage.joints[middle].name} cannot meet.`;
      throw new Failure('input', reason, 'Ask for a position within the stroke.', { items: [...outer, middle] });
    }
    return found;
  }

  function posesAt(s: number): number[][] {
    const { poses } = closed(clock.angleAt(s));
    const toGround = reverse(poses[0]);
    return poses.map((pose) => rescaled(geometry.multiply(toGround, pose)));
  }

  const positions = lastOf((angle) => survey().unwrapped(angle, closure(angle).positions));
  const output = outputLink(linkage);
  return {
    ...clock,
    stroke,
    range: stroke,
    axes: linkage.joints.map(({ axis }) => axis),
    joints: linkage.joints.map(
      ({ axis }, n): JointMotion => ({
        turns: true,
        twist: geometry.factorAbout(axis, 0, 1 / 2),
        generator: geometry.factorAbout(axis, 0, 1),
        position: (angle) => positions(angle)[n],
        ratio: (angle) => derivatives(angle).ratios[n],
        acceleration: (angle) => derivatives(angle).accelerations[n],
        travel: (from, to) => survey().travel(from, to)[n],
      }),
    ),
    singularAngles: [],
    posesAt,
    displacementAt: (s, joint) =>
      turnAbout(geometry, linkage.joints[joint].axis, closure(clock.angleAt(s)).positions[joint]),
    outputAt: (s) => posesAt(s)[output],
    ...quickKinematics(model, clock, (s, point) => geometry.movePoint(posesAt(s)[output], point)),
    changePoints: () =>
      survey()
        .flattest()
        .filter(({ transmission }) => transmission < TOLERANCES.flatDyad)
        .map(({ dyad, angle }) => {
          const s = clock.parameterAt(angle);
          return { angle: clock.angleAt(s), s, cell: dyad };
        }),
    transmissionJoints: () => dyads.map(({ middle }, cell) => ({ cell, joint: middle })),
  };
}

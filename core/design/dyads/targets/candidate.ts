import { poseError } from '../../../draft/poses/fit/recording.ts';
import { rescaled, reverse } from '../../../geometry/displacement.ts';
import type { Fitted, Met } from '../../../linkage/dyads/fit/finish.ts';
import { tracerOf } from '../../../linkage/dyads/fit/mechanism.ts';
import { recipeOf } from '../../../linkage/dyads/fit/recipe.ts';
import type { MeasuredFit } from '../../../linkage/dyads/targets/descent.ts';
import { EXACT } from '../../../linkage/dyads/targets/fitter.ts';
import { passingsOf } from '../../../linkage/dyads/targets/passings.ts';
import { kinematicsOf } from '../../../linkage/kinematics.ts';
import type { Linkage } from '../../../linkage/linkage.ts';
import { type Complex, complex, conjugate, multiply, polar, scale } from '../../../numbers/complex.ts';
import type { Candidate, Choices } from '../../design.ts';
import { dyadCandidate } from '../candidate.ts';
import type { Targets } from './read.ts';

/** The first pose, moved to the mechanism's tracer and twisted there. */
function homeOf({ task: { patch, poses, places } }: Targets, { mechanism, twist }: MeasuredFit): Fitted['home'] {
  const { geometry, chart, size, placement } = patch;
  const frameAt = (place: Complex, angle: number): number[] => {
    const turn = polar(1, angle / 2);
    return geometry.multiply(placement, chart.element(turn, multiply(scale(place, size), conjugate(turn))));
  };
  const tracer = complex(mechanism.x[2 * tracerOf(mechanism)], mechanism.x[2 * tracerOf(mechanism) + 1]);
  const change = geometry.multiply(frameAt(tracer, twist), reverse(frameAt(places[0], 0)));
  return poses && rescaled(geometry.multiply(change, poses[0]));
}

/** Measured on the finished linkage, at every target. */
function errorOf({ whole: { patch, poses, diameter }, points, recording }: Targets, linkage: Linkage): number {
  const { geometry } = patch;
  const { outputAt } = kinematicsOf(linkage);
  return (linkage.targets ?? []).reduce((worst, s, n) => {
    const pose = geometry.multiply(outputAt(s), linkage.home);
    const error =
      poses && recording
        ? poseError(recording, poses[n], pose)
        : geometry.distance(points[n], geometry.movePoint(pose, geometry.origin)) / diameter;
    return Math.max(worst, error);
  }, 0);
}

/** The verified candidate of a fit. It has an `error` unless it was to meet its targets exactly, and does. */
export function candidateOf(targets: Targets, fit: MeasuredFit, choices: Choices): Candidate {
  const { whole, picked, points, tolerance } = targets;
  const { patch, poses } = whole;
  const { mechanism, shares } = fit;
  const isExact = tolerance === undefined && fit.error <= EXACT;
  const met: Met[] = isExact
    ? shares.map((share, n) => (poses ? { share, pose: poses[n] } : { share, point: points[n] }))
    : passingsOf(whole, picked, fit).map(({ share, place }) => ({ share, point: patch.pointAt(place) }));
  const candidate = dyadCandidate({ patch, mechanism, home: homeOf(targets, fit), met, areTargets: true }, choices);
  const figures = isExact ? candidate.figures : { ...candidate.figures, error: errorOf(targets, candidate.linkage) };
  return { ...candidate, figures, recipe: recipeOf(mechanism, shares) };
}

import type { Element } from '../algebra/ring.ts';
import type { Expectation } from '../draft/motion.ts';
import { Failure } from '../failure.ts';
import { rescaled } from '../geometry/displacement.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { distance, dot, length, normalize, scale } from '../numbers/vector.ts';
import { TOLERANCES } from '../tolerances.ts';
import { homeCentres } from './frames.ts';
import { kinematicsOf } from './kinematics.ts';
import type { Linkage } from './linkage.ts';
import { mobilityOf } from './mobility.ts';
import { spreadOverRange } from './timing.ts';

const ANGLES = [0.4, 1.3, 2.1, 2.9, 3.6, 4.5, 5.6];

/** The size that errors of position are measured against. A slider counts with its travel in the first radian. */
function sizeOf(linkage: Linkage): number {
  const { coordinatesOf } = GEOMETRIES[linkage.geometry];
  const { joints } = kinematicsOf(linkage);
  const points = [...homeCentres(linkage), ...linkage.tracers].map(coordinatesOf);
  const slides = joints.flatMap(({ ratio }, n) => (linkage.joints[n].type === 'prismatic' ? [Math.abs(ratio(0))] : []));
  return Math.max(...points.map(length), ...slides) || 1;
}

/** How far apart two displacements are. `q` and `−q` are one. */
function poseGap(first: Element, second: Element, size: number): number {
  const [a, b] = [rescaled(first), rescaled(second)];
  const near = dot(a.slice(0, 4), b) < 0 ? scale(b, -1) : b;
  const shift = distance(a.slice(4), near.slice(4)) / Math.max(size, length(a.slice(4)));
  return distance(a.slice(0, 4), near) + shift;
}

/** How far a twist is from a pure rotation or translation: Study's condition, and no dual scalar. */
function pitchOf(twist: Element, size: number): number {
  const [turn, moment] = [twist.slice(1, 4), twist.slice(5)];
  if (moment.length === 0) return 0;
  return (Math.abs(twist[4]) + Math.abs(dot(normalize(turn), moment))) / Math.max(size * length(turn), length(moment));
}

/** The worst misfit of any joint: a screw in place of a rotation or translation, or a loop that does not close. */
export function rigidityError(linkage: Linkage): number {
  const geometry = GEOMETRIES[linkage.geometry];
  const { joints, parameterAt, posesAt, displacementAt } = kinematicsOf(linkage);
  const size = sizeOf(linkage);
  const misfits = joints.map(({ twist }) => pitchOf(twist, size));
  for (const s of spreadOverRange(linkage, ANGLES).map(parameterAt)) {
    const poses = posesAt(s);
    for (const [n, { links }] of linkage.joints.entries()) {
      misfits.push(poseGap(geometry.multiply(poses[links[0]], displacementAt(s, n)), poses[links[1]], size));
    }
  }
  return misfits.reduce((worst, misfit) => Math.max(worst, misfit), 0);
}

/** The output link's worst distance from where the draft wants it. */
export function pathError(linkage: Linkage, expectations: readonly Expectation[]): number {
  const geometry = GEOMETRIES[linkage.geometry];
  const { outputAt } = kinematicsOf(linkage);
  const size = sizeOf(linkage);
  return expectations.reduce((worst, expected) => {
    const pose = geometry.multiply(outputAt(expected.s), linkage.home);
    if ('pose' in expected) return Math.max(worst, poseGap(pose, expected.pose, size));
    const [met, wanted] = [geometry.movePoint(pose, geometry.origin), expected.point].map(geometry.coordinatesOf);
    return Math.max(worst, distance(met, wanted) / Math.max(size, length(wanted)));
  }, 0);
}

/** The guarantee: a linkage comes back only with its rigidity and path checked, and its freedom counted. */
export function verified<L extends Linkage>(linkage: L, expectations: readonly Expectation[]): L {
  const check = (fault: string, error: number, tolerance: number): void => {
    if (error <= tolerance) return;
    const reason = `The linkage that was found ${fault} by ${error.toExponential(1)} of its size, lost in rounding.`;
    throw new Failure('undecided', reason, 'Change the draft a little, or lower its degree.');
  };
  check('fails to close', rigidityError(linkage), TOLERANCES.rigidity);
  check('misses its path', pathError(linkage, expectations), TOLERANCES.path);
  return { ...linkage, mobility: mobilityOf(linkage) };
}

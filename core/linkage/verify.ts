import type { Element } from '../algebra/ring.ts';
import type { Expectation } from '../draft/motion.ts';
import { factorAt, productAt, rescaled } from '../geometry/displacement.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { distance, dot, length, normalize, scale } from '../numbers/vector.ts';
import { homeCentres, parameterAt, posesAt, regularParameter } from './frames.ts';
import type { Linkage } from './linkage.ts';

const ANGLES = [0.4, 1.3, 2.1, 2.9, 3.6, 4.5, 5.6];

/** The size that errors of position are measured against. */
function sizeOf(linkage: Linkage): number {
  const { coordinatesOf } = GEOMETRIES[linkage.geometry];
  const points = [...homeCentres(linkage), ...linkage.tracers].map(coordinatesOf);
  const slides = linkage.joints.flatMap(({ type, factor }) => (type === 'prismatic' ? [factor.slice(4)] : []));
  return Math.max(...[...points, ...slides].map(length)) || 1;
}

/** How far apart two displacements are. `q` and `−q` are one. */
function poseGap(first: Element, second: Element, size: number): number {
  const [a, b] = [rescaled(first), rescaled(second)];
  const near = dot(a.slice(0, 4), b) < 0 ? scale(b, -1) : b;
  const shift = distance(a.slice(4), near.slice(4)) / Math.max(size, length(a.slice(4)));
  return distance(a.slice(0, 4), near) + shift;
}

/** The worst misfit of any joint: a factor that is no rotation or translation, or a loop that does not close. */
export function rigidityError(linkage: Linkage): number {
  const geometry = GEOMETRIES[linkage.geometry];
  const size = sizeOf(linkage);
  const misfits = linkage.joints.map(({ factor: h }) => {
    const [turn, moment] = [h.slice(1, 4), h.slice(5)];
    if (moment.length === 0) return 0;
    return (Math.abs(h[4]) + Math.abs(dot(normalize(turn), moment))) / Math.max(size * length(turn), length(moment));
  });
  for (const angle of ANGLES) {
    const s = regularParameter(linkage, parameterAt(linkage, angle));
    const poses = posesAt(linkage, s);
    for (const { links, factor } of linkage.joints) {
      misfits.push(poseGap(geometry.multiply(poses[links[0]], factorAt(factor, s)), poses[links[1]], size));
    }
  }
  return misfits.reduce((worst, misfit) => Math.max(worst, misfit), 0);
}

/** The output link's worst distance from where the draft wants it. */
export function pathError(linkage: Linkage, expectations: readonly Expectation[]): number {
  const geometry = GEOMETRIES[linkage.geometry];
  const size = sizeOf(linkage);
  const factors = linkage.chain.map((joint) => linkage.joints[joint].factor);
  return expectations.reduce((worst, expected) => {
    const pose = geometry.multiply(productAt(geometry, geometry.identity, factors, expected.s), linkage.home);
    if ('pose' in expected) return Math.max(worst, poseGap(pose, expected.pose, size));
    const [met, wanted] = [geometry.movePoint(pose, geometry.origin), expected.point].map(geometry.coordinatesOf);
    return Math.max(worst, distance(met, wanted) / Math.max(size, length(wanted)));
  }, 0);
}

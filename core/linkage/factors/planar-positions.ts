import type { Point } from '../../geometry/geometry.ts';
import { type FactorLinkage, type GearedLinkage, outputLink } from '../linkage.ts';
import type { DriverScale } from './joint-motion.ts';

/**
 * `samplePositions` for plane factors that all turn, written out because that is over ten times as quick. Each link is
 * a turn `(cos, sin)` followed by a shift `(x, y)`, and each joint turns by `z / z̄` for the `z` of `factorMotion`.
 */
export function planarPositions(
  linkage: FactorLinkage | GearedLinkage,
  { centre, rate }: DriverScale,
  centres: readonly Point[],
  from: number,
  step: number,
  frames: number,
): Float64Array {
  const { joints, tracers } = linkage;
  const points = Float64Array.from([...centres, ...tracers].flatMap((point) => point.slice(0, 2)));
  const carriers = Int32Array.from([...joints.map(({ links }) => links[0]), ...tracers.map(() => outputLink(linkage))]);
  const isFirstTo = (link: number, joint: number): boolean =>
    joints.findIndex(({ links }) => links[1] === link) === joint;
  // 0, the ground, marks a point that moves no further link.
  const moved = carriers.map((_, n) =>
    n < joints.length && isFirstTo(joints[n].links[1], n) ? joints[n].links[1] : 0,
  );
  const poles = Float64Array.from(joints.flatMap(({ factor }) => [centre - factor[0], factor[3]]));
  const poses = new Float64Array(4 * linkage.links.length);
  const positions = new Float64Array(frames * points.length);
  poses[0] = 1;
  for (let frame = 0, at = 0; frame < frames; frame++) {
    const half = (from + frame * step) / 2;
    const sine = Math.sin(half);
    const cosine = rate * Math.cos(half);
    for (let n = 0; n < carriers.length; n++) {
      const link = 4 * carriers[n];
      const cos = poses[link];
      const sin = poses[link + 1];
      const homeX = points[2 * n];
      const homeY = points[2 * n + 1];
      const x = cos * homeX - sin * homeY + poses[link + 2];
      const y = sin * homeX + cos * homeY + poses[link + 3];
      positions[at++] = x;
      positions[at++] = y;
      const next = 4 * moved[n];
      if (next === 0) continue;
      const re = poles[2 * n] * sine - cosine;
      const im = -poles[2 * n + 1] * sine;
      const size = 1 / (re * re + im * im);
      const turnCos = (re * re - im * im) * size;
      const turnSin = 2 * re * im * size;
      const nextCos = cos * turnCos - sin * turnSin;
      const nextSin = cos * turnSin + sin * turnCos;
      poses[next] = nextCos;
      poses[next + 1] = nextSin;
      poses[next + 2] = x - nextCos * homeX + nextSin * homeY;
      poses[next + 3] = y - nextSin * homeX - nextCos * homeY;
    }
  }
  return positions;
}

import { GEOMETRIES } from '../../core/geometry/index.ts';
import { shiftTo, turnAndShift } from '../../core/geometry/shifts.ts';
import { dyadLinkage } from '../../core/linkage/dyads/build.ts';
import { leastTransmission } from '../../core/linkage/dyads/transmission.ts';
import { kinematicsOf } from '../../core/linkage/kinematics.ts';
import { polar } from '../../core/numbers/complex.ts';
import { seededRandom } from '../../core/numbers/random.ts';
import { TURN, toRadians } from '../../core/numbers/vector.ts';

export const PLANES = ['planar', 'spherical', 'hyperbolic'];

/**
 * A seeded random four-bar that is sound: its transmission angle stays above 30°, and no span is 6 times another. Its pins
 * and its tracer lie anywhere within 100 mm of the origin, or within 0.45 in a curved plane's chart. Its crank turns fully,
 * or else rocks through 90° to 300°.
 */
export function plantedFourBar(name, seed, turnsFully = seed % 2 === 0) {
  const geometry = GEOMETRIES[name];
  const random = seededRandom(7919 * seed + PLANES.indexOf(name));
  const anywhere = () =>
    geometry.chart.fromComplex(polar((geometry.lengthUnit ? 100 : 0.45) * Math.sqrt(random()), TURN * random()));
  const swing = turnsFully ? TURN : toRadians(90 + 210 * random());
  for (;;) {
    const pins = [anywhere(), anywhere(), anywhere(), anywhere()];
    const spans = pins.map((pin, n) => geometry.span(pin, pins[(n + 1) % 4]));
    if (Math.max(...spans) > 6 * Math.min(...spans)) continue;
    const tracer = anywhere();
    const linkage = dyadLinkage({
      geometry: name,
      crankPivot: pins[0],
      dyads: [{ bases: [1, 0], outer: [pins[1], pins[3]], middle: pins[2] }],
      output: 2,
      home: geometry.multiply(shiftTo(geometry, tracer), turnAndShift(geometry, [0, 0], [TURN * random()])),
      tracers: [tracer],
      ...(!turnsFully && { stroke: [Infinity, -1 / Math.tan(swing / 2)] }),
    });
    if (leastTransmission(linkage) < toRadians(30.1)) continue;
    const { outputAt, parameterAt } = kinematicsOf(linkage);
    const poseAt = (share) => geometry.multiply(outputAt(parameterAt(share * swing)), linkage.home);
    const pointAt = (share) => geometry.coordinatesOf(geometry.movePoint(poseAt(share), geometry.origin));
    /** One share of the swing at random in the middle of each of `count` equal parts. */
    const sharesOf = (count) => {
      const jitter = seededRandom(seed + count);
      return Array.from({ length: count }, (_, n) => (n + 0.15 + 0.7 * jitter()) / count);
    };
    return {
      linkage,
      poses: (count) => ({ kind: 'poses', poses: sharesOf(count).map((share) => geometry.rowOf(poseAt(share))) }),
      points: (count) => ({ kind: 'points', points: sharesOf(count).map(pointAt) }),
      curve: (tolerance, count = 200) => ({
        kind: 'trace',
        points: Array.from({ length: count }, (_, n) => pointAt(n / (turnsFully ? count : count - 1))),
        closed: turnsFully,
        tolerance,
      }),
    };
  }
}

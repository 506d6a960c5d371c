import type { Point } from '../../geometry/geometry.ts';
import { outputLink } from '../linkage.ts';
import type { Clock, Kinematics } from '../seam.ts';
import type { DyadModel } from './closure.ts';
import { type Placer, placerOf, type Rider } from './placer.ts';

/** Nearer than this to lying flat, a dyad is left to the slower formulas, which keep more digits and can refuse. */
const CLEAR = 1e-6;

const isClear = ({ margins }: Placer): boolean => margins.every((margin) => margin > CLEAR);

/** The quick ways to a linkage's points, which it has if its driver is on the ground. */
export function quickKinematics(
  { linkage, geometry, dyads }: DyadModel,
  { angleAt }: Clock,
  trace: Kinematics['trace'],
): Pick<Kinematics, 'trace' | 'quickPositions'> {
  const { joints, driver, tracers } = linkage;
  if (joints[driver].links[0] !== 0) return { trace };
  const output = outputLink(linkage);
  const placerFor = (riders: readonly Rider[]): Placer =>
    placerOf(
      { geometry, joints, driver, dyads },
      joints.map(({ axis }) => axis),
      riders,
    );
  const riderOf = ({ points }: Placer, n: number): Point => {
    const first = 3 * (joints.length + n);
    return [points[first], points[first + 1], points[first + 2]];
  };
  let traced: Placer | undefined;
  return {
    trace(s, point) {
      const tracer = tracers.indexOf(point);
      if (tracer < 0) return trace(s, point);
      traced ??= placerFor(tracers.map((own) => ({ link: output, point: own })));
      traced.place(angleAt(s));
      const placed = riderOf(traced, tracer);
      return isClear(traced) && placed.every(Number.isFinite) ? placed : trace(s, point);
    },
    quickPositions(centres, from, step, frames) {
      const riders = [
        ...centres.map((point, n) => ({ link: joints[n].links[0], point })),
        ...tracers.map((point) => ({ link: output, point })),
      ];
      const placer = placerFor(riders);
      const width = geometry.pointColumns.length;
      const positions = new Float64Array(frames * riders.length * width);
      for (let frame = 0; frame < frames; frame++) {
        placer.place(from + frame * step);
        for (let n = 0; n < riders.length; n++) {
          positions.set(geometry.coordinatesOf(riderOf(placer, n)), (frame * riders.length + n) * width);
        }
      }
      return positions;
    },
  };
}

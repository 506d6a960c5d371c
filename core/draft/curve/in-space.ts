import type { Axis, Point } from '../../geometry/geometry.ts';
import { planar } from '../../geometry/planar.ts';
import { positionOf, shiftTo } from '../../geometry/shifts.ts';
import { spatial } from '../../geometry/spatial.ts';
import type { Complex } from '../../numbers/complex.ts';
import { add, cross, length, mean, scale, toRadians, type Vector } from '../../numbers/vector.ts';
import type { FreeParameter, Motion, MotionFamily } from '../motion.ts';
import { embeddingOf } from '../poses/embedding.ts';
import { changeMotions, placeBack, type Setting, settingOf } from '../poses/setting.ts';
import { familiesInPlane } from './in-plane.ts';
import { peel } from './peel.ts';
import type { Sampling } from './samples.ts';
import { familyOfTrials } from './trials.ts';

/** How far a free axis may pass from the middle of the curve, in its sizes. */
const FARTHEST_AXIS = 2;

const axisParameters = (joint: number): FreeParameter[] => [
  { name: `Axis ${joint}: azimuth`, min: -360, max: 360, step: 30 },
  { name: `Axis ${joint}: elevation`, min: -180, max: 180, step: 30 },
  { name: `Axis ${joint}: offset sideways`, min: -FARTHEST_AXIS, max: FARTHEST_AXIS, step: 0.3 },
  { name: `Axis ${joint}: offset upwards`, min: -FARTHEST_AXIS, max: FARTHEST_AXIS, step: 0.3 },
];

function axisOf([azimuth, elevation, sideways, upwards]: Vector): Axis {
  const [a, e] = [toRadians(azimuth), toRadians(elevation)];
  const direction = [Math.cos(a) * Math.cos(e), Math.sin(a) * Math.cos(e), Math.sin(e)];
  const side = [-Math.sin(a), Math.cos(a), 0];
  const point = add(scale(side, sideways), scale(cross(direction, side), upwards));
  return [...direction, ...cross(point, direction)];
}

/** The distance from the tracer to the farthest axis. */
const reachOf = ({ factors }: Motion): number => Math.max(...factors.map((h) => length(spatial.axisOf(h).slice(3))));

/** The first joints may have any axes: each raises the curve's order at its pole, until the curve is circular. */
function peeledFamily(sampling: Sampling, points: readonly Point[]): MotionFamily {
  const free = sampling.poles.flatMap(({ at, order, squareOrder }) => Array<Complex>(squareOrder - order).fill(at));
  return familyOfTrials(
    free.flatMap((_, n) => axisParameters(n + 1)),
    (within) => free.flatMap(() => [within(180), within(80), within(0.4), within(0.4)]),
    (values) => {
      const first = free.map(({ re, im }, n) => spatial.factorAbout(axisOf(values.slice(4 * n, 4 * n + 4)), re, im));
      return peel(spatial, sampling, points, first);
    },
    reachOf,
  );
}

/** A curve that lies in a plane is drawn by parallel axes. */
function planarFamilies(sampling: Sampling, setting: Setting): MotionFamily[] {
  const embedding = embeddingOf(setting);
  if (embedding?.geometry !== planar) return [];
  const points = embedding.poses.map((pose) => positionOf(planar, pose).slice(0, 2));
  return familiesInPlane(sampling, points).map((family) => changeMotions(family, embedding.toSpace));
}

/** The shortest chains whose tracer passes the samples of a curve in space. */
export function familiesInSpace(sampling: Sampling, samples: readonly Point[]): MotionFamily[] {
  const shifts = samples.map((sample) => shiftTo(spatial, sample));
  const setting = settingOf(spatial, shifts, shiftTo(spatial, mean(samples)));
  const points = setting.poses.map((pose) => positionOf(spatial, pose));
  const families = [...planarFamilies(sampling, setting), peeledFamily(sampling, points)];
  return families.map((family) => changeMotions(family, (motion) => placeBack(setting, motion)));
}

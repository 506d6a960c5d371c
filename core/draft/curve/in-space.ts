import type { Axis, Point } from '../../geometry/geometry.ts';
import { planar } from '../../geometry/planar.ts';
import { spatial } from '../../geometry/spatial.ts';
import { seededRandom } from '../../numbers/random.ts';
import { add, cross, length, mean, scale, toRadians, type Vector } from '../../numbers/vector.ts';
import type { FreeParameter, Motion, MotionFamily } from '../motion.ts';
import { embeddingOf } from '../poses/embedding.ts';
import { changeMotions, placeBack, positionOf, type Setting, settingOf, shiftTo } from '../poses/setting.ts';
import { familiesInPlane } from './in-plane.ts';
import { freePoles, peel } from './peel.ts';
import type { Sampling } from './samples.ts';

const TRIALS = 48;
const STARTS = 4;
/** How far a free axis may pass from the middle of the curve, in its sizes. */
const FARTHEST_AXIS = 2;

const axisParameters = (joint: number): FreeParameter[] => [
  { name: `Axis ${joint}: azimuth`, min: -360, max: 360 },
  { name: `Axis ${joint}: elevation`, min: -180, max: 180 },
  { name: `Axis ${joint}: offset sideways`, min: -FARTHEST_AXIS, max: FARTHEST_AXIS },
  { name: `Axis ${joint}: offset upwards`, min: -FARTHEST_AXIS, max: FARTHEST_AXIS },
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

function peeledFamily(sampling: Sampling, points: readonly Point[]): MotionFamily {
  const free = freePoles(sampling);
  const motion = (values: Vector): Motion | undefined =>
    peel(
      spatial,
      sampling,
      points,
      free.map((_, n) => axisOf(values.slice(4 * n, 4 * n + 4))),
    );
  const random = seededRandom(1);
  const within = (most: number): number => most * (2 * random() - 1);

  function findStarts(): Vector[] {
    const trials = Array.from({ length: free.length ? TRIALS : 1 }, () => {
      const values = free.flatMap(() => [within(180), within(80), within(0.4), within(0.4)]);
      const found = motion(values);
      return found ? [{ values, reach: reachOf(found) }] : [];
    });
    const best = trials.flat().sort((a, b) => a.reach - b.reach);
    return best.slice(0, STARTS).map(({ values }) => values);
  }

  let starts: Vector[] | undefined;
  return {
    parameters: free.flatMap((_, n) => axisParameters(n + 1)),
    get starts() {
      starts ??= findStarts();
      return starts;
    },
    motion,
  };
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

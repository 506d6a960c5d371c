import type { Element } from '../../algebra/ring.ts';
import { conjugated, rescaled, reverse } from '../../geometry/displacement.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { planar } from '../../geometry/planar.ts';
import { positionOf, shiftTo } from '../../geometry/shifts.ts';
import { spatial } from '../../geometry/spatial.ts';
import { spherical } from '../../geometry/spherical.ts';
import { leastSquares } from '../../numbers/matrix.ts';
import {
  cross,
  distance,
  dot,
  length,
  normalize,
  perpendicular,
  scale,
  subtract,
  type Vector,
} from '../../numbers/vector.ts';
import type { Motion } from '../motion.ts';
import { EXACT } from './exact/one-joint.ts';
import { changeFactors, type Setting } from './setting.ts';

/** A direction that no usual normal is at right angles to. */
const UP = [0.11, 0.37, 1];
/** Singular values below this share of the largest leave the centre free along an axis. */
const RANK_CUTOFF = 1e-9;
/** The first pose whose vector part is this long gives the plane's normal, so that it follows a drag. */
const CLEAR_TURN = 1e-3;
const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Poses in space as poses of a plane or of a sphere, and the way back for their motions. */
export interface Embedding {
  geometry: Geometry;
  poses: Element[];
  toSpace(motion: Motion): Motion;
  note: string;
}

const longest = (vectors: readonly Vector[]): Vector => vectors.reduce((a, b) => (length(b) > length(a) ? b : a));

/** The turn that takes the z axis along a direction. */
const tiltTo = (direction: Vector): Element => [...shiftTo(spherical, normalize(direction)), 0, 0, 0, 0];

/** `kept` lists the places of a dual quaternion that the geometry has; the poses must have nothing elsewhere. */
function embed(
  setting: Setting,
  geometry: Geometry,
  frame: Element,
  kept: number[],
  note: string,
): Embedding | undefined {
  const seen = setting.poses.map((pose) => conjugated(spatial, reverse(frame), pose));
  const cut = seen.map((pose) => pose.map((value, n) => (kept.includes(n) ? value : 0)));
  if (seen.some((pose, n) => distance(pose, cut[n]) > EXACT)) return undefined;
  const lift = (element: Element): Element =>
    conjugated(
      spatial,
      frame,
      spatial.identity.map((_, n) => element[n] ?? 0),
    );
  return {
    geometry,
    poses: cut.map((pose) => rescaled(pose.slice(0, geometry.identity.length))),
    toSpace: (motion) => ({ ...changeFactors(motion, lift), leading: lift(motion.leading) }),
    note,
  };
}

function asPlanar(setting: Setting): Embedding | undefined {
  const shifts = setting.poses.map((pose) => positionOf(spatial, pose));
  const axis = setting.poses.map((pose) => pose.slice(1, 4)).find((turn) => length(turn) > CLEAR_TURN);
  const along = longest(shifts);
  const candidates = [
    axis ?? longest(setting.poses.map((pose) => pose.slice(1, 4))),
    longest(shifts.map((shift) => cross(along, shift))),
    perpendicular(along),
  ];
  const normal = candidates.find((vector) => length(vector) > EXACT) ?? AXES[2];
  // Either normal would do; the same one must be taken when a drag reverses a turn.
  const upward = scale(normal, dot(normal, UP) < 0 ? -1 : 1);
  const note = 'These poses are planar: they turn about parallel axes and stay in one plane. So is their motion.';
  return embed(setting, planar, tiltTo(upward), [0, 3, 5, 6], note);
}

function asSpherical(setting: Setting): Embedding | undefined {
  const equations = setting.poses.flatMap((pose) => {
    const shift = positionOf(spatial, pose);
    const columns = AXES.map((axis) => subtract(axis, subtract(spatial.movePoint(pose, axis), shift)));
    return shift.map((value, row) => ({ row: columns.map((column) => column[row]), value }));
  });
  const centre = leastSquares(
    equations.map(({ row }) => row),
    equations.map(({ value }) => value),
    RANK_CUTOFF,
  );
  const frame = spatial.multiply(
    shiftTo(spatial, centre),
    tiltTo(length(centre) > EXACT ? scale(centre, -1) : AXES[2]),
  );
  const note = 'These poses are spherical: they all turn about one point. So does their motion.';
  return embed(setting, spherical, frame, [0, 1, 2, 3], note);
}

export const embeddingOf = (setting: Setting): Embedding | undefined => asPlanar(setting) ?? asSpherical(setting);

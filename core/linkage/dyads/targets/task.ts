import type { Element } from '../../../algebra/ring.ts';
import { reverse } from '../../../geometry/displacement.ts';
import type { Chart, Geometry, Point } from '../../../geometry/geometry.ts';
import { shiftTo } from '../../../geometry/shifts.ts';
import { abs, add, arg, type Complex, complex, norm, scale, subtract } from '../../../numbers/complex.ts';
import { length, mean } from '../../../numbers/vector.ts';
import { inPatch, type Patch } from '../fit/mechanism.ts';

/** The size of a patch whose targets all stand on one spot: in mm, and in the chart of a curved plane. */
const SPOT_SIZE = { flat: 100, curved: 0.5 };
/** Targets nearer than this, against their distance from the origin, are one spot. */
const SAME_SPOT = 1e-9;
/** This share of the diameter is too short to be curved. */
const SHORT = 1e-6;

/** The body's direction is that of this chord from its origin, in the patch and in the first pose. */
export const POINTER = complex(1e-2);

/** Poses or points that the output link is to meet in their order. */
export interface Task {
  patch: Patch;
  /** Where the output link's origin is wanted, in the patch. */
  places: readonly Complex[];
  /** Absent for points. */
  poses?: readonly Element[];
  /** For each target the share of the way that lies behind it. It ends at 1, unless the task is a cycle. */
  progress: readonly number[];
  /** The way leads back to the first target, so the crank has to turn fully. */
  isCycle: boolean;
  /** A distance that counts as an error of 1, in the geometry's unit. An angle counts in radians. */
  diameter: number;
}

/** A patch round some points, in which the length `least` is not more than about 1. */
export function patchAround(geometry: Geometry, chart: Chart, points: readonly Point[], least = 0): Patch {
  const middle = mean(points.map(geometry.coordinatesOf));
  const isBalanced = geometry.hasConcurrentAxes && length(middle) < SAME_SPOT;
  const placement = shiftTo(geometry, isBalanced ? points[0] : geometry.pointFrom(middle));
  const back = reverse(placement);
  const reach = points.reduce(
    (most, point) => Math.max(most, abs(chart.toComplex(geometry.movePoint(back, point)))),
    0,
  );
  const spot = chart.curvature ? SPOT_SIZE.curved : SPOT_SIZE.flat;
  const wanted = Math.max(reach > SAME_SPOT * length(middle) ? 2 * reach : spot, chart.radiusAt(least));
  // Half of the sphere lies within 1 of the chart's centre.
  const size = chart.curvature ? Math.min(wanted, 2) : wanted;
  return {
    geometry,
    chart,
    size,
    placement,
    curvature: chart.curvature * size ** 2,
    pointAt: (w) => geometry.movePoint(placement, chart.fromComplex(scale(w, size))),
  };
}

/** The task of meeting some of the targets, given by their places in the list. */
export function partOf(task: Task, picked: readonly number[]): Task {
  const pick = <T>(list: readonly T[]): T[] => picked.map((n) => list[n]);
  return { ...task, places: pick(task.places), poses: task.poses && pick(task.poses), progress: pick(task.progress) };
}

/** For each pose, the angle in the patch of the body's `POINTER`. */
export function directionsOf({ patch, places, poses }: Task): number[] | undefined {
  const { geometry } = patch;
  const tip = poses && geometry.movePoint(reverse(poses[0]), patch.pointAt(add(places[0], POINTER)));
  return tip && poses.map((pose, n) => arg(subtract(inPatch(patch, geometry.movePoint(pose, tip)), places[n])));
}

/** For each target, the error that a unit of length in the patch makes there. */
export function errorScales({ patch, places, diameter }: Task): number[] {
  const unit = patch.chart.radiusAt(SHORT * diameter) / (SHORT * patch.size);
  return places.map((place) => 1 / (unit * (1 + patch.curvature * norm(place))));
}

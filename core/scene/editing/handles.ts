import type { Element } from '../../algebra/ring.ts';
import type { Draft } from '../../draft/draft.ts';
import type { Axis, Geometry, Point } from '../../geometry/geometry.ts';
import { complex } from '../../numbers/complex.ts';
import { add, cross, dot, normalize, scale, subtract, TURN, type Vector } from '../../numbers/vector.ts';
import { bearing, gap, gapToPolylines, type Pixel, polylineOf, stepFrom } from '../paint/shapes.ts';
import type { Spot } from '../views/camera.ts';
import type { View } from '../views/view.ts';

/** The length of a handle's arms and the radius of its rings, in pixels. */
export const ARM = 44;
const RING = 60;
/** How near the pointer has to be, in pixels. */
export const REACH = 10;
/** A draft with more items than this is a recording: it is drawn as a line, and has no handles. */
export const MOST_HANDLES = 200;
const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** One pose, point or joint of a draft on the screen. A chain's tracer comes after its joints. */
export interface Handle {
  index: number;
  kind: 'pose' | 'point' | 'joint' | 'tracer' | 'pin';
  point: Point;
  spot: Spot;
  /** The tips of a pose's axes (in the three planes only of x), or of a spatial joint's direction. */
  arms: readonly Pixel[];
  /** In space, the directions of the arms. */
  directions: readonly Vector[];
}

/** The part of a handle that the pointer holds. */
export type Grip = { handle: Handle } & ({ part: 'body' } | { part: 'arm' | 'ring'; axis: number });

/** A line has no middle, so a spatial joint's handle is its point nearest to the chain's tracer. */
function jointPoint(geometry: Geometry, axis: Axis, tracer: Vector): Point {
  if (geometry.isSurface) return axis;
  const direction = axis.slice(0, 3);
  const foot = add(cross(direction, axis.slice(3)), scale(direction, dot(direction, tracer)));
  return scale(foot, 1 / dot(direction, direction));
}

/** Where each of a draft's items is. */
export function itemPoints(geometry: Geometry, draft: Draft): Point[] {
  if (draft.kind === 'poses')
    return draft.poses.map((row) => geometry.movePoint(geometry.poseFrom(row), geometry.origin));
  if (draft.kind === 'points') return draft.points.map((row) => geometry.pointFrom(row));
  // A loop in space moves only if its axes agree, which no drag would keep.
  if (draft.kind === 'mechanism') return geometry.isSurface ? draft.pins.map(({ at }) => geometry.pointFrom(at)) : [];
  if (draft.kind !== 'chain' || draft.joints.length === 0) return [];
  return [
    ...draft.joints.map(({ axis }) => jointPoint(geometry, axis, draft.tracer)),
    geometry.pointFrom(draft.tracer),
  ];
}

/** Spots a short way along a pose's x and y axes, in one of the three planes. */
export function poseAxes({ geometry, zoom, project }: View, pose: Element): (Spot | undefined)[] {
  const { chart } = geometry;
  const ends = chart ? [complex(0.1 / zoom), complex(0, 0.1 / zoom)].map((w) => chart.fromComplex(w)) : [];
  return ends.map((end) => project(geometry.movePoint(pose, end)));
}

/** The pixel that lies `pixels` from a spatial handle in some direction, before foreshortening. */
const towards = (view: View, { point, spot }: Pick<Handle, 'point' | 'spot'>, way: Vector, pixels: number): Pixel =>
  view.project(add(point, scale(way, pixels / view.zoom / spot.scale))) ?? spot;

function handleAt(
  view: View,
  kind: Handle['kind'],
  index: number,
  point: Point,
  directions: readonly Vector[] = [],
): Handle[] {
  const spot = view.project(point);
  if (!spot) return [];
  const arms = directions.map((direction) => towards(view, { point, spot }, direction, ARM));
  return [{ index, kind, point, spot, arms, directions }];
}

/** The handle of a pose, or none where the view cannot show it. */
export function poseHandle(view: View, pose: Element, index: number): Handle[] {
  const { geometry } = view;
  const point = geometry.movePoint(pose, geometry.origin);
  const turned = (axis: Vector): Vector => normalize(subtract(geometry.movePoint(pose, axis), point));
  if (!geometry.isSurface) return handleAt(view, 'pose', index, point, AXES.map(turned));
  return handleAt(view, 'pose', index, point).map(({ spot, ...handle }) => {
    const heading = bearing(spot, poseAxes(view, pose)[0] ?? spot);
    return { ...handle, spot, arms: [stepFrom(spot, heading, ARM)] };
  });
}

export function handlesOf(view: View, draft: Draft): Handle[] {
  const { geometry } = view;
  if (draft.kind === 'poses') {
    const rows = draft.poses.length > MOST_HANDLES ? [] : draft.poses;
    return rows.flatMap((row, index) => poseHandle(view, geometry.poseFrom(row), index));
  }
  const points = itemPoints(geometry, draft);
  return (points.length > MOST_HANDLES ? [] : points).flatMap((point, index) => {
    if (draft.kind !== 'chain') return handleAt(view, draft.kind === 'mechanism' ? 'pin' : 'point', index, point);
    const joint = draft.joints.at(index);
    if (!joint) return handleAt(view, 'tracer', index, point);
    return handleAt(view, 'joint', index, point, geometry.isSurface ? [] : [normalize(joint.axis.slice(0, 3))]);
  });
}

/** The circle about one of a spatial pose's axes, counter-clockwise about it. */
export function ringOf(view: View, handle: Handle, axis: number): Pixel[] {
  const [u, v] = [1, 2].map((n) => handle.directions[(axis + n) % 3]);
  return Array.from({ length: 49 }, (_, n) => {
    const angle = (n / 48) * TURN;
    return towards(view, handle, add(scale(u, Math.cos(angle)), scale(v, Math.sin(angle))), RING);
  });
}

/** Only a spatial pose has rings, and only while it alone is selected. */
export const hasRings = (handle: Handle, selection: readonly number[]): boolean =>
  handle.directions.length === 3 && selection.length === 1 && selection[0] === handle.index;

export function gripAt(view: View, draft: Draft, selection: readonly number[], pixel: Pixel): Grip | undefined {
  let best: { grip?: Grip; score: number } = { score: REACH };
  const offer = (grip: Grip, distance: number): void => {
    // What lies on the sphere's far side gives way to the near side.
    const score = distance + (grip.handle.spot.facing < 0 ? REACH / 2 : 0);
    if (score <= best.score) best = { grip, score };
  };
  for (const handle of handlesOf(view, draft)) {
    offer({ handle, part: 'body' }, gap(handle.spot, pixel) - 3);
    for (const [axis, tip] of handle.arms.entries()) {
      offer({ handle, part: 'arm', axis }, gap(tip, pixel));
      offer(
        { handle, part: handle.directions.length === 3 ? 'arm' : 'body', axis },
        5 + gapToPolylines([polylineOf([handle.spot, tip])], pixel),
      );
      if (hasRings(handle, selection)) {
        offer({ handle, part: 'ring', axis }, 3 + gapToPolylines([polylineOf(ringOf(view, handle, axis))], pixel));
      }
    }
  }
  return best.grip;
}

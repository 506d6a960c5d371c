import type { Element } from '../../algebra/ring.ts';
import type { ChainDraft, Draft, MechanismDraft, PointsDraft, PosesDraft } from '../../draft/draft.ts';
import { rowInChart } from '../../geometry/chart.ts';
import { reverse } from '../../geometry/displacement.ts';
import type { Geometry, Point } from '../../geometry/geometry.ts';
import { addCopies, addPin, keepPins } from '../../linkage/mechanism/editing/links.ts';
import { movePin } from '../../linkage/mechanism/editing/places.ts';
import { cross, dot, normalize, perpendicular, subtract, toRadians, type Vector } from '../../numbers/vector.ts';
import { type Figure, outputPose, postureAt } from '../figure/figure.ts';
import { rotate } from '../views/camera.ts';

/** A pose’s numbers are of size 1, and what is below this in them is rounding. */
const ROUNDING = 1e-13;

/** The drafts that are made of things to place. Items are numbered as their handles are. */
export type ItemDraft = PosesDraft | PointsDraft | ChainDraft | MechanismDraft;

/** A new pose is turned by this against the last, since poses that do not turn need larger linkages. */
const NEXT_TURN = toRadians(-25);

export const hasItems = (draft: Draft): draft is ItemDraft =>
  ['poses', 'points', 'chain', 'mechanism'].includes(draft.kind);

/** Without the noise of rounding, so that tables show what was placed. */
const tidy = (row: Vector): number[] => row.map((value) => Number(value.toPrecision(12)) + 0);
const tidyPose = (geometry: Geometry, pose: Element): number[] =>
  tidy(geometry.rowOf(pose).map((value) => (Math.abs(value) < ROUNDING ? 0 : value)));

const lineThrough = (point: Point, direction: Vector): number[] => [...direction, ...cross(point, direction)];

function poseMovedTo(geometry: Geometry, row: Vector, point: Point): number[] {
  if (geometry.poseColumns[0] === geometry.pointColumns[0]) {
    const place = tidy(geometry.coordinatesOf(point));
    return [...place, ...row.slice(place.length)];
  }
  // On the sphere a pose is all rotation: it goes along the great circle.
  const pose = geometry.poseFrom(row);
  const from = geometry.movePoint(pose, geometry.origin);
  const along =
    dot(from, point) > -1 + ROUNDING ? [1 + dot(from, point), ...cross(from, point)] : [0, ...perpendicular(from)];
  return tidyPose(geometry, geometry.multiply(along, pose));
}

export function moveItem(geometry: Geometry, draft: ItemDraft, index: number, point: Point): ItemDraft {
  const place = tidy(geometry.coordinatesOf(point));
  if (draft.kind === 'mechanism') return movePin(geometry, draft, index, place);
  if (draft.kind === 'points') return { ...draft, points: draft.points.with(index, place) };
  if (draft.kind === 'poses') {
    return { ...draft, poses: draft.poses.with(index, poseMovedTo(geometry, draft.poses[index], point)) };
  }
  const joint = draft.joints[index];
  if (!joint) return { ...draft, tracer: place };
  const axis = geometry.isSurface ? point : lineThrough(point, joint.axis.slice(0, 3));
  return { ...draft, joints: draft.joints.with(index, { ...joint, axis }) };
}

/** Turns a pose about its own x, y or z axis. In the three planes only z serves. */
export function turnPose(
  geometry: Geometry,
  draft: PosesDraft,
  index: number,
  axis: number,
  angle: number,
): PosesDraft {
  const turn = geometry.identity.with(0, Math.cos(angle / 2)).with(1 + axis, Math.sin(angle / 2));
  const pose = geometry.multiply(geometry.poseFrom(draft.poses[index]), turn);
  return { ...draft, poses: draft.poses.with(index, tidyPose(geometry, pose)) };
}

/** A pose's angle in one of the three planes, in radians. */
export const poseAngle = (geometry: Geometry, row: Vector): number =>
  geometry.chart ? toRadians(rowInChart(geometry.chart, geometry.poseFrom(row))[2]) : 0;

/** Gives a spatial joint's axis another direction through `point`. */
export function directJoint(draft: ChainDraft, index: number, point: Point, direction: Vector): ChainDraft {
  const axis = lineThrough(point, normalize(direction));
  return { ...draft, joints: draft.joints.with(index, { ...draft.joints[index], axis }) };
}

export function itemCount(draft: ItemDraft): number {
  if (draft.kind === 'mechanism') return draft.pins.length;
  return (draft.kind === 'poses' ? draft.poses : draft.kind === 'points' ? draft.points : draft.joints).length;
}

/** Rates that alternate in sense and differ in size, since equal norms cannot be closed into four-bars. */
function unusedRate({ joints }: ChainDraft): number {
  let size = 1;
  while (joints.some(({ rate }) => Math.abs(rate) === size)) size += 0.5;
  return joints.length % 2 ? -size : size;
}

/** Adds an item at a point. A chain's tracer goes to `beyond`, except in space once it has a place. */
export function addItem(geometry: Geometry, draft: ItemDraft, point: Point, beyond: Point): ItemDraft {
  const index = itemCount(draft);
  if (draft.kind === 'mechanism') return addPin(draft, tidy(geometry.coordinatesOf(point)));
  if (draft.kind === 'points') return moveItem(geometry, { ...draft, points: [...draft.points, []] }, index, point);
  if (draft.kind === 'poses') {
    const longer = { ...draft, poses: [...draft.poses, draft.poses.at(-1) ?? geometry.rowOf(geometry.identity)] };
    const axes = index === 0 ? [] : geometry.isSurface ? [2] : [2, index % 2];
    const turned = axes.reduce<PosesDraft>((next, axis) => turnPose(geometry, next, index, axis, NEXT_TURN), longer);
    return moveItem(geometry, turned, index, point);
  }
  const tracer = geometry.isSurface || index === 0 ? tidy(geometry.coordinatesOf(beyond)) : draft.tracer;
  // At right angles to the way to the tracer, the axis has its handle where it was placed.
  const way = normalize(subtract(tracer, point));
  const axis = geometry.isSurface ? point : lineThrough(point, rotate(perpendicular(way), way, 0.7 * index));
  return { ...draft, tracer, joints: [...draft.joints, { axis, centre: 0, rate: unusedRate(draft) }] };
}

/** The draft with only the items that `keep` accepts. */
export function filterItems(draft: ItemDraft, keep: (index: number) => boolean): ItemDraft {
  if (draft.kind === 'mechanism') return keepPins(draft, keep);
  if (draft.kind === 'poses') return { ...draft, poses: draft.poses.filter((_, n) => keep(n)) };
  if (draft.kind === 'points') return { ...draft, points: draft.points.filter((_, n) => keep(n)) };
  return { ...draft, joints: draft.joints.filter((_, n) => keep(n)) };
}

/** The items of `more`, which is of the same kind, after those of `draft`. */
export function joinItems(draft: ItemDraft, more: ItemDraft): ItemDraft {
  if (draft.kind === 'mechanism' && more.kind === 'mechanism') return addCopies(draft, more.pins);
  if (draft.kind === 'poses' && more.kind === 'poses') return { ...draft, poses: [...draft.poses, ...more.poses] };
  if (draft.kind === 'points' && more.kind === 'points') return { ...draft, points: [...draft.points, ...more.points] };
  if (draft.kind !== 'chain' || more.kind !== 'chain') return draft;
  const joints = [...draft.joints];
  for (const joint of more.joints) joints.push({ ...joint, rate: unusedRate({ ...draft, joints }) });
  return { ...draft, joints };
}

/** A point of the ground, in the coordinates that the output link has at this driving angle. */
export function onOutputLink(figure: Figure, angle: number, point: Point): number[] {
  const { geometry } = figure;
  const pose = outputPose(figure, postureAt(figure, angle));
  return tidy(geometry.coordinatesOf(geometry.movePoint(reverse(pose), point)));
}

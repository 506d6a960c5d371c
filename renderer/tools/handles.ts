import type { Point } from '../../core/geometry/geometry.ts';
import { toRadians } from '../../core/numbers/vector.ts';
import { type Grip, gripAt, type Handle, handlesOf } from '../../core/scene/editing/handles.ts';
import {
  directJoint,
  hasItems,
  type ItemDraft,
  moveItem,
  poseAngle,
  turnPose,
} from '../../core/scene/editing/items.ts';
import {
  ANGLE_STEP,
  directionTowards,
  lockedPixel,
  pointUnder,
  slideOnArm,
  snappedPoint,
  turnOnRing,
  turnTowards,
} from '../../core/scene/editing/snapping.ts';
import { roundTo } from '../../core/scene/views/ruler.ts';
import type { View } from '../../core/scene/views/view.ts';
import type { Bench, Gesture, Pointer, Tool } from './tool.ts';

const FINEST_TURN = toRadians(0.1);

/** The point that the pointer means. Alt suspends snapping. */
export function aimedPoint(bench: Bench, pointer: Pointer, depth: number, points: readonly Point[]): Point | undefined {
  const view = bench.view.value;
  const snaps = bench.snapping.value && !pointer.alt && !pointer.shift;
  return snaps ? snappedPoint(view, pointer, depth, points) : pointUnder(view, pointer, depth);
}

/** Moves handles across the screen. One that would leave the sphere or the disc stays. */
export function shifted(view: View, draft: ItemDraft, handles: readonly Handle[], dx: number, dy: number): ItemDraft {
  return handles.reduce((moved, { index, spot }) => {
    const point = pointUnder(view, { x: spot.x + dx, y: spot.y + dy }, spot.depth);
    return point ? moveItem(view.geometry, moved, index, point) : moved;
  }, draft);
}

function moved(bench: Bench, draft: ItemDraft, handle: Handle, from: Pointer, to: Pointer): ItemDraft | undefined {
  const view = bench.view.value;
  const { spot, index } = handle;
  const end = to.shift ? lockedPixel(from, to) : to;
  const all = handlesOf(view, draft);
  const isMoving = (other: Handle): boolean => other.index === index || bench.selection.value.includes(other.index);
  const fixed = all.filter((other) => !isMoving(other)).map(({ point }) => point);
  const point = aimedPoint(bench, { ...to, x: spot.x + end.x - from.x, y: spot.y + end.y - from.y }, spot.depth, fixed);
  const landed = point && view.project(point);
  if (!point || !landed) return undefined;
  const others = shifted(
    view,
    draft,
    all.filter((other) => isMoving(other) && other.index !== index),
    landed.x - spot.x,
    landed.y - spot.y,
  );
  return moveItem(view.geometry, others, index, point);
}

/** The draft after a grip was dragged from one place to another. */
export function dragged(bench: Bench, draft: ItemDraft, grip: Grip, from: Pointer, to: Pointer): ItemDraft | undefined {
  const view = bench.view.value;
  const { geometry } = view;
  const { handle } = grip;
  const step = to.shift ? ANGLE_STEP : FINEST_TURN;
  if (grip.part === 'body' || draft.kind === 'points' || draft.kind === 'mechanism')
    return moved(bench, draft, handle, from, to);
  if (draft.kind === 'chain') {
    const tip = to.shift ? lockedPixel(handle.spot, to) : to;
    return directJoint(draft, handle.index, handle.point, directionTowards(view, handle, tip));
  }
  if (grip.part === 'ring') {
    const turn = roundTo(turnOnRing(view, handle, grip.axis, from, to), step);
    return turnPose(geometry, draft, handle.index, grip.axis, turn);
  }
  if (!geometry.isSurface)
    return moveItem(geometry, draft, handle.index, slideOnArm(view, handle, grip.axis, from, to));
  const row = draft.poses[handle.index];
  const angle = poseAngle(geometry, row);
  const turn = turnTowards(view, geometry.poseFrom(row), handle, to);
  return turnPose(geometry, draft, handle.index, 2, Math.round((angle + turn) / step) * step - angle);
}

const gripUnder = (bench: Bench, pointer: Pointer): Grip | undefined =>
  gripAt(bench.view.value, bench.draft.value, bench.selection.value, pointer);

export function overHandle(bench: Bench, pointer: Pointer): ReturnType<Tool['over']> | undefined {
  const grip = gripUnder(bench, pointer);
  return grip && { cursor: grip.part === 'body' ? 'move' : 'grab', part: { kind: 'item', index: grip.handle.index } };
}

/** A press on a handle selects it, and a drag moves or turns it. Shift adds to the selection, or takes from it. */
export function handleGesture(bench: Bench, start: Pointer): Gesture | undefined {
  const [grip, draft, before] = [gripUnder(bench, start), bench.draft.value, bench.selection.value];
  if (!grip || !hasItems(draft)) return undefined;
  const { index } = grip.handle;
  const wasSelected = before.includes(index);
  if (!wasSelected) bench.selection.value = start.shift ? [...before, index] : [index];
  return {
    cursor: grip.part === 'body' ? 'move' : 'grabbing',
    move(pointer) {
      const next = dragged(bench, draft, grip, start, pointer);
      // A drawn linkage is edited at home, and goes on from there.
      if (draft.kind === 'mechanism') bench.seek(0);
      if (next) bench.drag({ draft: next });
    },
    release(wasMoved) {
      bench.endDrag();
      if (!wasMoved && wasSelected) bench.selection.value = start.shift ? before.filter((n) => n !== index) : [index];
    },
    cancel() {
      bench.cancelDrag();
      bench.selection.value = before;
    },
  };
}

import type { Defect } from '../../core/linkage/dyads/burmester/four-bar.ts';
import type { Grip } from '../../core/linkage/dyads/burmester/grips.ts';
import { pointUnder } from '../../core/scene/editing/snapping.ts';
import { GRIP_RADIUS } from '../../core/scene/layers/burmester.ts';
import { gap } from '../../core/scene/paint/shapes.ts';
import type { Spot } from '../../core/scene/views/camera.ts';
import { aimedPoint } from './handles.ts';
import type { Bench, Gesture, Pointer, Tool } from './tool.ts';

const REMARKS: Record<Defect, string> = {
  circuit: 'Circuit defect here',
  branch: 'Branch defect here',
  order: 'Order defect here',
  transmission: 'Transmission angle too small here',
  length: 'A span is too short here',
  region: 'Pivot outside the region',
};

function gripUnder(bench: Bench, pointer: Pointer): { grip: Grip; spot: Spot } | undefined {
  const seen = bench.grips.value.flatMap((grip) => {
    const spot = bench.view.value.project(grip.point);
    return spot && gap(spot, pointer) <= GRIP_RADIUS[grip.end] + 2 ? { grip, spot } : [];
  });
  return seen.sort((a, b) => gap(a.spot, pointer) - gap(b.spot, pointer)).at(0);
}

export function overPivot(bench: Bench, pointer: Pointer): ReturnType<Tool['over']> | undefined {
  const { grip } = gripUnder(bench, pointer) ?? {};
  return grip && { cursor: 'move', part: { kind: 'joint', index: 2 * grip.arm + Number(grip.end === 'circle') } };
}

/** Moves one end of an arm of a four-bar through poses. Where the four-bar would have a defect, it stays, and names that. */
export function pivotGesture(bench: Bench, start: Pointer): Gesture | undefined {
  const held = gripUnder(bench, start);
  if (!held) return undefined;
  const { grip, spot } = held;
  return {
    cursor: 'move',
    move(pointer) {
      const aim = { ...pointer, x: spot.x + pointer.x - start.x, y: spot.y + pointer.y - start.y };
      const point =
        grip.stretches.length > 0
          ? pointUnder(bench.view.value, aim, spot.depth)
          : aimedPoint(bench, aim, spot.depth, []);
      const { recipe, defect } = point ? grip.moveTo(point) : {};
      bench.feedback.value = defect && { remark: REMARKS[defect], at: pointer };
      if (recipe) bench.drag({ recipe });
    },
    release: () => bench.endDrag(),
    cancel: () => bench.cancelDrag(),
  };
}

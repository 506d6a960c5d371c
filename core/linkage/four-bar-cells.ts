import type { Linkage } from './linkage.ts';
import type { JointMotion } from './seam.ts';

/** For each cell, the joint through which the driver's motion reaches it first. */
function inputJoints({ cells, driver }: Linkage): Map<number, number> {
  const inputs = new Map<number, number>();
  const driven = new Set([driver]);
  for (const joint of driven) {
    for (const [index, cell] of cells.entries()) {
      if (inputs.has(index) || !cell.includes(joint)) continue;
      inputs.set(index, joint);
      for (const other of cell) driven.add(other);
    }
  }
  return inputs;
}

/** For each cell of four joints that turn, the one opposite to that through which it is driven. */
export function fourBarTransmissions(
  linkage: Linkage,
  motions: readonly JointMotion[],
): { cell: number; joint: number }[] {
  const inputs = inputJoints(linkage);
  return linkage.cells.flatMap((around, cell) => {
    if (around.length !== 4 || !around.every((joint) => motions[joint].turns)) return [];
    return [{ cell, joint: around[(around.indexOf(inputs.get(cell) ?? around[0]) + 2) % 4] }];
  });
}

import type { Linkage } from '../linkage/linkage.ts';
import { toRadians, withinTurn } from '../numbers/vector.ts';
import { loopRows } from './denavit-hartenberg.ts';
import { jointMotion } from './joint-motion.ts';

/** The angle between coupler and follower: at the joint opposite to the one through which the cell is driven. */
export interface Transmission {
  cell: number;
  joint: number;
  /** At a driving angle, from 0 to π. A right angle is best; at 0 and π the two links lie in line. */
  at(angle: number): number;
}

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

/** For every cell of four joints that turn. In space the angle lies between the two links' common normals. */
export function transmissions(linkage: Linkage): Transmission[] {
  const inputs = inputJoints(linkage);
  return linkage.cells.flatMap((joints, cell) => {
    if (joints.length !== 4 || !joints.every((joint) => jointMotion(linkage, joint).turns)) return [];
    const opposite = (joints.indexOf(inputs.get(cell) ?? joints[0]) + 2) % 4;
    const { theta, sense } = loopRows(linkage, joints)[opposite];
    const { position } = jointMotion(linkage, joints[opposite]);
    const at = (angle: number): number => Math.abs(withinTurn(toRadians(theta) + sense * position(angle)) - Math.PI);
    return [{ cell, joint: joints[opposite], at }];
  });
}

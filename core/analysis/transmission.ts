import { kinematicsOf } from '../linkage/kinematics.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { toRadians, withinTurn } from '../numbers/vector.ts';
import { loopRows } from './denavit-hartenberg.ts';

/** The angle between coupler and follower: at the joint opposite to the one through which the cell is driven. */
export interface Transmission {
  cell: number;
  joint: number;
  /** At a driving angle, from 0 to π. A right angle is best; at 0 and π the two links lie in line. */
  at(angle: number): number;
}

/** For every dyad, and every cell of four factors that turn. In space the angle lies between two common normals. */
export function transmissions(linkage: Linkage): Transmission[] {
  const { joints, transmissionJoints } = kinematicsOf(linkage);
  return transmissionJoints().map(({ cell, joint }) => {
    const loop = linkage.cells[cell];
    const { theta, sense } = loopRows(linkage, loop)[loop.indexOf(joint)];
    const { position } = joints[joint];
    const at = (angle: number): number => Math.abs(withinTurn(toRadians(theta) + sense * position(angle)) - Math.PI);
    return { cell, joint, at };
  });
}

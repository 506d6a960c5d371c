import { type Vector, withinTurn } from '../../numbers/vector.ts';
import type { GearPlan } from './plan.ts';
import { freeTurns, rimOf } from './rim.ts';
import { angleForTurn, gearTurn } from './rolling.ts';
import type { GearPair } from './trains.ts';

/** A mesh is looked at this often while one tooth passes. */
export const POSITIONS_PER_TOOTH = 8;

/** The worst value of a measure, and the driving angle at which it is found. */
export interface Worst {
  amount: number;
  angle: number;
}

/** Both measures are millimetres that a gear can be turned along its pitch curve, with its mate held. */
export interface MeshCheck {
  /** The least until teeth touch, either way. Negative: they overlap, and it takes this much to free them. */
  clearance: Worst;
  /** The most until a tooth drives, either way. Infinite: the teeth miss each other. */
  lostMotion: Worst;
}

/**
 * Turns the two outlines as their joints do, until every tooth of both has passed, and measures the room between them.
 * It knows nothing of how they were cut. To first order, turning either gear counter-clockwise by the same length of
 * pitch curve closes the same gaps, so the corners of both can be measured against the flanks of the other.
 */
export function checkMesh(plan: GearPlan, pair: GearPair, outlines: readonly (readonly Vector[])[]): MeshCheck {
  const { linkage, seats, curves, scale } = plan.rolling;
  const rims = pair.gears.map((gear) => rimOf(outlines[gear], plan.toothings[gear]));
  const [first, second] = pair.gears;
  const larger = plan.toothings[first].teeth >= plan.toothings[second].teeth ? first : second;
  const line = [0, 1].map((n) => scale * (seats[second].axle[n] - seats[first].axle[n]));
  const bearing = Math.atan2(line[1], line[0]);
  const check = { clearance: { amount: Infinity, angle: 0 }, lostMotion: { amount: -Infinity, angle: 0 } };
  const count = POSITIONS_PER_TOOTH * plan.toothings[larger].teeth;
  for (let n = 0; n < count; n++) {
    // A step that is no whole share of the pitch meets each tooth at another moment.
    const { x, y } = curves[larger].at((curves[larger].length * (n + 0.5)) / (count + 1));
    const toward = bearing + (larger === first ? 0 : Math.PI) - Math.atan2(y, x);
    const angle = angleForTurn(linkage, seats[larger], withinTurn(Math.sign(seats[larger].turns) * toward));
    const turns = pair.gears.map((gear) => gearTurn(linkage, seats[gear], angle));
    const lengths = pair.gears.map((gear, side) => {
      const direction = bearing + side * Math.PI - turns[side];
      const shift = [Math.cos(direction), Math.sin(direction)].map((part) => part * scale * pair.distance);
      const free = freeTurns(rims[side], rims[1 - side], turns[1 - side] - turns[side], shift);
      return free.map((room) => room * curves[gear].radiusAt(direction));
    });
    for (const way of [0, 1]) {
      const amount = Math.min(lengths[0][way], lengths[1][way]);
      if (amount < check.clearance.amount) check.clearance = { amount, angle };
      if (amount > check.lostMotion.amount) check.lostMotion = { amount, angle };
    }
  }
  return check;
}

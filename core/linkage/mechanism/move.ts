import { TURN } from '../../numbers/vector.ts';
import { cotangentClock, strokeOf } from '../clock.ts';
import type { DyadModel } from '../dyads/closure.ts';
import { type DeadPoint, firstObstacle } from '../dyads/reach.ts';
import { cellsOf } from '../dyads/structure.ts';
import type { DyadLinkage, MechanismLinkage } from '../linkage.ts';
import { dyadModelOf, flatTies } from './closed-form.ts';
import { motionOf, weakestCell } from './kinematics.ts';

/** A linkage with its period or its stroke. */
export interface Moved {
  linkage: DyadLinkage | MechanismLinkage;
  /** Where the stroke ends, backwards and forwards from home, and the joints of the part that lies flat there. */
  ends: { angle: number; joints: readonly number[]; inLine: boolean }[];
}

function strokeBetween(from: number, to: number, turns: number): readonly [number, number] {
  const { parameterAt } = cotangentClock(0, 1, turns);
  return [parameterAt(from), parameterAt(to)];
}

/** Undefined if a dyad that is not tied passes a change point. */
function inClosedForm(model: DyadModel, linkage: Moved['linkage']): Moved | undefined {
  const { dyads } = model;
  const forwards = firstObstacle(model, 1);
  if (!forwards) return { linkage, ends: [] };
  const obstacles = [firstObstacle(model, -1), forwards];
  if (!obstacles.every((obstacle): obstacle is DeadPoint => typeof obstacle === 'object')) return undefined;
  return {
    linkage: { ...linkage, stroke: strokeBetween(obstacles[0].angle, obstacles[1].angle, 1) },
    ends: obstacles.map(({ angle, dyad }) => ({
      angle,
      joints: [dyads[dyad].outer[0], dyads[dyad].middle, dyads[dyad].outer[1]],
      inLine: true,
    })),
  };
}

function byContinuation(linkage: MechanismLinkage): Moved {
  const { states, turns } = motionOf(linkage).branch;
  if (turns) return { linkage: { ...linkage, turns }, ends: [] };
  const [from, to] = [states[0].angle, states[states.length - 1].angle];
  const needed = Math.floor((to - from) / TURN) + 1;
  const jointsAt = (angle: number): readonly number[] =>
    linkage.cells[states.length > 1 ? weakestCell(linkage, angle) : 0].filter((joint) => joint !== linkage.driver);
  return {
    linkage: { ...linkage, turns: needed, stroke: strokeBetween(from, to, needed) },
    ends: [from, to].map((angle) => ({ angle, joints: jointsAt(angle), inLine: false })),
  };
}

/** Turns the driver both ways from home. The linkage must have one degree of freedom there. */
export function moved(linkage: MechanismLinkage): Moved {
  const tied = dyadModelOf(linkage);
  if (!tied) return byContinuation(linkage);
  const cells = cellsOf(linkage.joints, tied.dyads, linkage.driver);
  const found = inClosedForm(tied, { ...tied.linkage, cells });
  if (!found) return byContinuation(linkage);
  const { stroke } = found.linkage;
  const liesFlat = flatTies(tied, strokeOf(cotangentClock(0, 1), found.linkage)).length > 0;
  return liesFlat ? { ...found, linkage: { ...linkage, cells, closedForm: true, ...(stroke && { stroke }) } } : found;
}

import { GEOMETRIES } from '../../geometry/index.ts';
import { TURN } from '../../numbers/vector.ts';
import { cotangentClock } from '../clock.ts';
import { modelOf } from '../dyads/kinematics.ts';
import { type DeadPoint, firstObstacle } from '../dyads/reach.ts';
import { cellsOf, dyadsOf } from '../dyads/structure.ts';
import type { DyadLinkage, MechanismLinkage } from '../linkage.ts';
import { motionOf, weakestCell } from './kinematics.ts';

/** A linkage with its period or its stroke. */
export interface Moved {
  linkage: DyadLinkage | MechanismLinkage;
  /** Where the stroke ends, backwards and forwards from home, and the joints of the part that lies flat there. */
  ends: { angle: number; joints: readonly number[] }[];
}

function strokeBetween(from: number, to: number, turns: number): readonly [number, number] {
  const { parameterAt } = cotangentClock(0, 1, turns);
  return [parameterAt(from), parameterAt(to)];
}

/** Undefined unless it is a crank with dyads of pins, none of which passes a change point. */
function inClosedForm({ turns: _, ...drawn }: MechanismLinkage): Moved | undefined {
  const { joints, driver } = drawn;
  const { isSurface, span } = GEOMETRIES[drawn.geometry];
  const arePins =
    isSurface && joints.every(({ type, axis, centre }) => type === 'revolute' && span(axis, centre) === 0);
  const dyads = arePins && dyadsOf(joints, driver);
  if (!dyads || dyads.length === 0) return undefined;
  const linkage: DyadLinkage = { ...drawn, kind: 'dyads', cells: cellsOf(joints, dyads, driver) };
  const model = modelOf(linkage);
  const forwards = firstObstacle(model, 1);
  if (!forwards) return { linkage, ends: [] };
  const obstacles = [firstObstacle(model, -1), forwards];
  if (!obstacles.every((obstacle): obstacle is DeadPoint => typeof obstacle === 'object')) return undefined;
  return {
    linkage: { ...linkage, stroke: strokeBetween(obstacles[0].angle, obstacles[1].angle, 1) },
    ends: obstacles.map(({ angle, dyad }) => ({
      angle,
      joints: [dyads[dyad].outer[0], dyads[dyad].middle, dyads[dyad].outer[1]],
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
    ends: [from, to].map((angle) => ({ angle, joints: jointsAt(angle) })),
  };
}

/** Turns the driver both ways from home. The linkage must have one degree of freedom there. */
export const moved = (linkage: MechanismLinkage): Moved => inClosedForm(linkage) ?? byContinuation(linkage);

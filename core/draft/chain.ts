import { Failure } from '../failure.ts';
import { productAt } from '../geometry/displacement.ts';
import { shiftTo } from '../geometry/shifts.ts';
import { checkLimit } from '../limits.ts';
import { length } from '../numbers/vector.ts';
import type { ChainDraft, ChainJoint } from './draft.ts';
import { fromGround } from './lift.ts';
import { type DraftContext, type Drafted, single } from './motion.ts';
import { checkedPoint } from './poses/check.ts';

/** An axis whose moment leans less than this towards its direction is a line. */
const NO_PITCH = 1e-10;
const CHECKED_PARAMETERS = [Number.POSITIVE_INFINITY, -2.7, -0.6, 0.35, 1.9];

function checkJoint({ axis, centre, rate }: ChainJoint, index: number, { geometry }: DraftContext): void {
  const refuse = (reason: string, remedy: string): never => {
    throw new Failure('input', `Joint ${index + 1} ${reason}`, remedy, { items: [index] });
  };
  const width = geometry.axisColumns.length;
  if (axis.length !== width || ![...axis, centre, rate].every(Number.isFinite)) {
    refuse('is incomplete.', `Give ${width} numbers for its axis, a centre and a rate.`);
  }
  checkLimit('coordinate', Math.max(...[...axis, centre, rate].map(Math.abs)), 'Scale the numbers down.', {
    items: [index],
  });
  if (rate === 0) refuse('has a rate of 0, so it never turns.', 'Give it a rate such as 1, or −1 for the other sense.');
  if (length(axis.slice(0, 3)) === 0) refuse('has no axis.', 'Give its axis a direction.');
  const [direction, moment] = [axis.slice(0, 3), axis.slice(3)];
  const pitch = moment.reduce((sum, value, n) => sum + value * direction[n], 0);
  if (Math.abs(pitch) > NO_PITCH * length(direction) * Math.max(length(direction), length(moment))) {
    refuse('has an axis that is no line.', 'Give a direction, and then the cross product of a point with it.');
  }
}

/** The motion of an open chain whose joints the user placed. */
export function draftChain({ joints, tracer }: ChainDraft, context: DraftContext): Drafted {
  const { geometry } = context;
  if (joints.length === 0) throw new Failure('input', 'The chain has no joint.', 'Place one or more.');
  checkLimit('chainJoints', joints.length, 'Use fewer joints.');
  for (const [index, joint] of joints.entries()) checkJoint(joint, index, context);
  const home = shiftTo(geometry, checkedPoint(geometry, tracer, 'The tracer'));
  const factors = joints.map(({ axis, centre, rate }) => geometry.factorAbout(axis, centre, rate));
  return {
    families: [single(fromGround(geometry, factors, home))],
    expectations: () =>
      CHECKED_PARAMETERS.map((s) => ({
        s,
        pose: geometry.multiply(productAt(geometry, geometry.identity, factors, s), home),
      })),
    notes: [],
  };
}

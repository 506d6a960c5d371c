import { planar } from '../../../geometry/planar.ts';
import { positionOf } from '../../../geometry/shifts.ts';
import { abs, type Complex, complex, conjugate, subtract } from '../../../numbers/complex.ts';
import type { Vector } from '../../../numbers/vector.ts';
import { armParameters, shareArms, type Twins } from '../../curve/arms.ts';
import { liftChain } from '../../lift.ts';
import type { Motion, MotionFamily } from '../../motion.ts';
import { familyThroughPoints, oneJointThroughPoints } from '../../points/plan.ts';
import type { Setting } from '../setting.ts';
import { type ExactSearch, NO_FAMILY } from './family.ts';
import { EXACT } from './one-joint.ts';

/** The direction in degrees by which each arm on the way back is first turned against the one before. */
const FAN = 100;

export const isTranslation = ({ geometry, poses }: Setting): boolean =>
  geometry.hasParallelAxes && poses.every((pose) => Math.abs(pose[3]) <= EXACT);

/** The chain of a planar motion, followed by the same joints in reverse order and sense, which undo its turning. */
function withoutTurning({ leading, factors, ...timing }: Motion, twins: Twins, values: Vector): Motion {
  const points = [...factors.map((h) => planar.moveAxis(leading, planar.axisOf(h))), positionOf(planar, leading)];
  const joints = points.map(([x, y]) => complex(x, y));
  const out = joints.map((joint, n) => (n ? subtract(joint, joints[n - 1]) : joint));
  const unit = out.slice(1).reduce((sum, arm) => sum + abs(arm), 0) / factors.length;
  const forth = factors.map((h): Complex => complex(h[0], h[3]));
  const poles = [...forth, ...forth.toReversed().map(conjugate)];
  const arms = [...out, ...forth.map(() => complex(0))];
  const chainOf = (shares: Vector): Motion => liftChain({ poles, arms: shareArms(arms, twins, shares, unit) });
  const motion = { ...timing, ...chainOf(values) };
  // Two cranks of one length make a parallelogram, which no flip can reach.
  return factors.length === 1 ? { ...motion, others: [chainOf(values.slice(2)).factors] } : motion;
}

function translating(path: MotionFamily, degree: number): MotionFamily {
  const twins = Array.from({ length: degree }, (_, n) => [degree - 1 - n, degree + 1 + n] as const);
  const isParallelogram = degree === 1;
  const names = isParallelogram ? ['First crank pin', 'Second crank pin'] : twins.map(([, later]) => `Arm ${later}`);
  const own = path.parameters.length;
  const usual = (offset: number): number[] =>
    names.flatMap((_, n) => (isParallelogram ? [0.6, offset + 180 * n - 180] : [1, ((offset + FAN * n) % 360) - 180]));
  return {
    parameters: [...path.parameters, ...armParameters(names)],
    get starts() {
      return path.starts.slice(0, 2).flatMap((start) => [45, 135].map((offset) => [...start, ...usual(offset)]));
    },
    motion(values) {
      const motion = path.motion(values.slice(0, own));
      return motion && withoutTurning(motion, twins, values.slice(own));
    },
    notes: ['The poses do not turn, and neither does the output link between them.'],
  };
}

/** Motions that never turn, through planar poses that do not: those of the least degree, and the next larger. */
export function translationFamilies({ setting, quick }: ExactSearch): [MotionFamily, MotionFamily] {
  const degree = Math.floor(setting.poses.length / 2);
  const [least, larger] = [degree, degree + 1].map((n) => translating(familyThroughPoints(setting, n, quick), n));
  const circle = oneJointThroughPoints(setting);
  return circle === NO_FAMILY ? [least, larger] : [translating(circle, 1), larger];
}

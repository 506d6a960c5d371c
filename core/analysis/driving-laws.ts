import { Failure } from '../failure.ts';
import { jointMotion, kinematicsOf } from '../linkage/kinematics.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { angleAt, STROKE_SLACK, strokeAngles, withinStroke } from '../linkage/timing.ts';
import { length, toDegrees, withinPeriod } from '../numbers/vector.ts';
import { arcLength } from './arc-length.ts';
import { checkSeconds, DEFAULT_SECONDS, equalSteps, lengthUnitOf, type Series } from './cycle.ts';
import { tracerMotion } from './output-motion.ts';

/** Below this share of its distance from the origin a path is a point; below this share of the path a speed is a cusp. */
const STANDSTILL = 1e-9;
/** A motor that must exceed its mean speed this many times earns a warning. */
const RACING = 10;

export type LawName = 'constant-motor' | 'constant-tracer' | 'rest-to-rest';

export interface DriveOptions {
  law?: LawName;
  seconds?: number;
  /** Equal steps of time. The table has one row more. */
  steps?: number;
  /** The driving angles of a rest-to-rest move, in radians. Absent: `usualMove`. */
  between?: readonly [number, number];
}

export interface Drive {
  time: Series;
  angle: Series;
  motorSpeed: Series;
  tracerSpeed: Series;
  notes: string[];
}

/** By the share of the time that has passed: the driving angle, its derivative, and any speed set for the tracer. */
type Law = (share: number) => { angle: number; slope: number; pace?: number };

/** From the first given pose or point to the last, or else over the whole cycle or stroke. */
export function usualMove(linkage: Linkage): [from: number, to: number] {
  const { targets = [], stroke } = linkage;
  if (stroke || targets.length < 2) return strokeAngles(linkage);
  const angles = targets.map((s) => angleAt(linkage, s));
  const { period } = kinematicsOf(linkage);
  const ahead = angles.map((angle) => withinPeriod(angle - angles[0], period));
  const last = ahead[ahead.length - 1];
  // Targets that lie in falling order are met with the motor running backwards.
  return [angles[0], angles[0] + (ahead[1] > last ? -withinPeriod(-last, period) : last)];
}

function constantMotor(linkage: Linkage): Law {
  const [from, to] = strokeAngles(linkage);
  return (share) => ({ angle: from + share * (to - from), slope: to - from });
}

function constantTracer(linkage: Linkage): Law {
  const [from, to] = strokeAngles(linkage);
  const remedy = 'Choose another driving law, or another range or tracer.';
  if (kinematicsOf(linkage).singularAngles.some((angle) => withinStroke(linkage, angle) <= to)) {
    throw new Failure('impossible', 'A joint runs off to infinity, so no constant speed covers the path.', remedy);
  }
  const tracer = tracerMotion(linkage);
  const speed = (angle: number): number => tracer(angle).speed;
  const { total, reached } = arcLength(speed, from, to);
  if (!(total > STANDSTILL * length(linkage.tracers[0]))) {
    throw new Failure('impossible', 'The tracer stands still, so it cannot keep a speed.', remedy);
  }
  return (share) => {
    const angle = reached(share * total);
    const here = speed(angle);
    return { angle, slope: here > STANDSTILL * total ? total / here : Number.POSITIVE_INFINITY, pace: total };
  };
}

/** The quintic of least jerk: speed and acceleration are zero at both ends. */
function restToRest(linkage: Linkage, [start, end] = usualMove(linkage) as readonly [number, number]): Law {
  const [from, to] = strokeAngles(linkage);
  const fits = (angle: number): boolean =>
    Number.isFinite(angle) && (!linkage.stroke || (angle >= from - STROKE_SLACK && angle <= to + STROKE_SLACK));
  const outside = [start, end].find((angle) => !fits(angle));
  if (outside !== undefined) {
    const [given, least, most] = [outside, from, to].map((angle) => Number(toDegrees(angle).toFixed(2)));
    throw new Failure('input', `${given}° lies outside the stroke.`, `Give angles from ${least}° to ${most}°.`);
  }
  return (u) => ({
    angle: start + (end - start) * u ** 3 * (10 - 15 * u + 6 * u * u),
    slope: (end - start) * 30 * (u * (1 - u)) ** 2,
  });
}

export const DRIVING_LAWS: Record<
  LawName,
  { title: string; make(linkage: Linkage, between?: DriveOptions['between']): Law }
> = {
  'constant-motor': { title: 'Constant motor speed', make: constantMotor },
  'constant-tracer': { title: 'Constant tracer speed', make: constantTracer },
  'rest-to-rest': { title: 'Rest to rest', make: restToRest },
};

function racingNotes(angles: readonly number[]): string[] {
  const steps = angles.slice(1).map((angle, n) => Math.abs(angle - angles[n]));
  const largest = steps.reduce((most, step) => Math.max(most, step));
  const excess = (largest * steps.length) / steps.reduce((sum, step) => sum + step);
  if (!(excess > RACING)) return [];
  const place = toDegrees(angles[steps.indexOf(largest)]).toFixed(0);
  return [
    `Near ${place}° the tracer almost stops, and the motor must run at ${excess.toFixed(0)} times its mean speed.`,
  ];
}

/** The motor's angle over time. It counts from home, in the direction in which the driver turns as `t` rises. */
export function drive(linkage: Linkage, options: DriveOptions = {}): Drive {
  const { law = 'constant-motor', seconds = DEFAULT_SECONDS, steps = 360, between } = options;
  if (!Object.hasOwn(DRIVING_LAWS, law)) {
    throw new Failure('input', `“${law}” is no driving law.`, `Choose from ${Object.keys(DRIVING_LAWS).join(', ')}.`);
  }
  checkSeconds(seconds);
  if (!jointMotion(linkage, linkage.driver).turns) {
    const { name } = linkage.joints[linkage.driver];
    throw new Failure(
      'impossible',
      `The driver ${name} slides, so it has no motor angle.`,
      'Drive a joint that turns.',
    );
  }
  const shares = equalSteps([0, 1], steps);
  const states = shares.map(DRIVING_LAWS[law].make(linkage, between));
  const tracer = tracerMotion(linkage);
  return {
    time: { name: 'time', unit: 's', values: shares.map((share) => share * seconds) },
    angle: { name: 'motor angle', unit: 'deg', values: states.map(({ angle }) => toDegrees(angle)) },
    motorSpeed: { name: 'motor speed', unit: 'deg/s', values: states.map(({ slope }) => toDegrees(slope) / seconds) },
    tracerSpeed: {
      name: 'tracer speed',
      unit: `${lengthUnitOf(linkage)}/s`,
      values: states.map(({ angle, slope, pace }) => (pace ?? tracer(angle).speed * Math.abs(slope)) / seconds),
    },
    notes: racingNotes(states.map(({ angle }) => angle)),
  };
}

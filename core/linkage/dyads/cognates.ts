import { GEOMETRIES } from '../../geometry/index.ts';
import { shiftTo } from '../../geometry/shifts.ts';
import { abs, add, type Complex, complex, divide, multiply, subtract } from '../../numbers/complex.ts';
import { TURN, wrapped } from '../../numbers/vector.ts';
import { cotangentClock } from '../clock.ts';
import { homeCentres } from '../frames.ts';
import { fourBarJoints } from '../grashof.ts';
import { kinematicsOf } from '../kinematics.ts';
import { type DyadLinkage, type Linkage, outputLink } from '../linkage.ts';
import { verified } from '../verify.ts';
import { dyadLinkage } from './build.ts';
import { leastTransmission } from './transmission.ts';

const STEPS = 180;
const CHECKED_STEPS = 9;
/** A tracer nearer than this to a pin, against the coupler's length, draws a circle, and has no cognates. */
const ON_A_PIN = 1e-6;
/** In radians: a driver at a moving joint is taken only for this much more transmission angle than a pivot has. */
const WORTH_A_MOVING_MOTOR = 0.5;

const { parameterAt } = cotangentClock(0, 1);

/** A cognate's pins in order round it, and the first four-bar's links that its three moving links stay parallel to. */
interface Plan {
  pins: readonly Complex[];
  parallels: readonly number[];
}

/** The four-bar of a plan, driven at the pivot of its first link or at that link's pin. Undefined if that joint turns back. */
function drivenAt(source: Linkage, { pins, parallels }: Plan, driver: 0 | 1): DyadLinkage | undefined {
  const geometry = GEOMETRIES[source.geometry];
  const kinematics = kinematicsOf(source);
  const [from, to] = kinematics.stroke;
  const angleAt = (s: number): number => {
    const poses = kinematics.posesAt(s);
    const [first, coupler] = parallels.map((link) => 2 * Math.atan2(poses[link][3], poses[link][0]));
    return wrapped(driver ? coupler - first : first);
  };
  const samples = Array.from({ length: STEPS + 1 }, (_, n) => kinematics.parameterAt(from + (n * (to - from)) / STEPS));
  const angles = samples.map(angleAt);
  const steps = angles.slice(1).map((angle, n) => wrapped(angle - angles[n]));
  const swing = steps.reduce((sum, step) => sum + step);
  const fits = source.stroke ? Math.abs(swing) < TURN : Math.round(Math.abs(swing) / TURN) === 1;
  if (!fits || !steps.every((step) => step * swing > 0)) return undefined;
  const [crankPivot, pin, middle, pivot] = pins.map(({ re, im }) => [re, im, 1]);
  const [start, end] = [angles[0], angles[STEPS]].map(parameterAt);
  const [tracer] = source.tracers;
  const linkage = dyadLinkage({
    geometry: source.geometry,
    crankPivot,
    dyads: [{ bases: [1, 0], outer: [pin, pivot], middle }],
    output: 2,
    home: shiftTo(geometry, tracer),
    tracers: [tracer],
    driver,
    ...(source.stroke && { stroke: swing > 0 ? [start, end] : [end, start] }),
    ...(source.targets && { targets: source.targets.map((s) => parameterAt(angleAt(s))) }),
  });
  if (leastTransmission(linkage) === 0) return undefined;
  const checked = [...samples.filter((_, n) => n % CHECKED_STEPS === 0), ...(source.targets ?? [])];
  return verified(
    linkage,
    checked.map((s) => ({ s: parameterAt(angleAt(s)), point: kinematics.trace(s, tracer) })),
  );
}

/**
 * The two other four-bars whose tracers draw the same path (Roberts), in the plane. Each is driven at the joint that keeps
 * it furthest from lying flat, and is undefined if no joint can drive it through the stroke. Empty unless the linkage is a
 * plane four-bar whose tracer is on its coupler, off the pins.
 *
 * With the pins O, A, B, Q and the tracer `P = A + λ(B − A)`, the third pivot is `O + λ(Q − O)`. One cognate has the pins
 * `O + P − A` and that plus `λ(A − O)`; the other is the same, seen from Q.
 */
export function cognatesOf(linkage: Linkage): (DyadLinkage | undefined)[] {
  const loop = fourBarJoints(linkage);
  if (!loop || !GEOMETRIES[linkage.geometry].hasParallelAxes) return [];
  const links = [0, 1, 2].map(
    (n) => linkage.joints[loop[n]].links.find((link) => linkage.joints[loop[n + 1]].links.includes(link)) ?? 0,
  );
  if (links[1] !== outputLink(linkage)) return [];
  const [tracer, ...pins] = [linkage.tracers[0], ...loop.map((joint) => homeCentres(linkage)[joint])].map(([x, y]) =>
    complex(x, y),
  );
  const planFrom = (
    [o, a, b, q]: readonly Complex[],
    [crank, coupler, rocker]: readonly number[],
  ): Plan | undefined => {
    const lambda = divide(subtract(tracer, a), subtract(b, a));
    const pin = add(o, subtract(tracer, a));
    const others = [add(pin, multiply(lambda, subtract(a, o))), add(o, multiply(lambda, subtract(q, o)))];
    return abs(lambda) > ON_A_PIN ? { pins: [o, pin, ...others], parallels: [coupler, crank, rocker] } : undefined;
  };
  // The one seen from Q has a link that turns with the crank, and so comes first.
  const plans = [planFrom(pins.toReversed(), links.toReversed()), planFrom(pins, links)].flatMap((plan) => plan ?? []);
  if (plans.length < 2) return [];
  return plans.map((plan) => {
    const reversed = { pins: plan.pins.toReversed(), parallels: plan.parallels.toReversed() };
    const ways = ([0, 1] as const).flatMap((driver) =>
      [reversed, plan].flatMap((way) => drivenAt(linkage, way, driver) ?? []),
    );
    const meritOf = (way: DyadLinkage): number => leastTransmission(way) - way.driver * WORTH_A_MOVING_MOTOR;
    return ways.sort((a, b) => meritOf(b) - meritOf(a)).at(0);
  });
}

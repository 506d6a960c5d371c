import { kinematicsOf } from '../../linkage/kinematics.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { TURN, withinTurn } from '../../numbers/vector.ts';
import { type PitchCurve, type PolarSample, pitchCurve } from './pitch-curve.ts';
import { type GearPair, type GearSeat, type GearTrains, gearTrains, mateIn } from './trains.ts';

// Against their carrier two gears turn at the rates ω₁ and ω₂, in opposite senses. With their axles L apart they roll
// on each other at `r₁ = L·ω₂ / (ω₂ − ω₁)` from the first. The pitch curve is the way of that point, seen from the gear.

const PITCH_SAMPLES = 240;
const MISFIT_SAMPLES = 48;
/** A gear's turn is found to within this many radians. */
const TURN_PRECISION = 1e-11;
const MOST_STEPS = 80;

/** A linkage's gears as pitch curves, in millimetres. */
export interface Rolling extends GearTrains {
  linkage: Linkage;
  /** Millimetres for each unit of the design. */
  scale: number;
  /** By gear, at home. */
  curves: readonly PitchCurve[];
}

/** Counter-clockwise, against its carrier. */
export const gearTurn = (linkage: Linkage, { joint, sense }: GearSeat, angle: number): number =>
  sense * kinematicsOf(linkage).joints[joint].position(angle);

/** The driving angle at which a gear has turned this far its own way: Newton's method, kept within a bracket. */
export function angleForTurn(linkage: Linkage, { joint, turns }: GearSeat, turn: number, guess = 0): number {
  const { joints, period } = kinematicsOf(linkage);
  const { position, ratio } = joints[joint];
  let [low, high, angle] = [0, period * (1 + turn / Math.abs(turns * TURN)), guess];
  for (let step = 0; step < MOST_STEPS; step++) {
    const residual = Math.abs(position(angle)) - turn;
    if (Math.abs(residual) < TURN_PRECISION) break;
    if (residual < 0) low = angle;
    else high = angle;
    const next = angle - residual / Math.abs(ratio(angle));
    angle = next > low && next < high ? next : (low + high) / 2;
  }
  return angle;
}

type Seated = Omit<Rolling, 'curves'>;

/** The polar angle on a gear, as it lies at home, of the point at which it touches its mate at a driving angle. */
export function contactAngle({ linkage, seats }: Seated, pair: GearPair, gear: number, angle: number): number {
  const [own, mate] = [seats[gear].axle, seats[mateIn(pair, gear)].axle];
  return Math.atan2(mate[1] - own[1], mate[0] - own[0]) - gearTurn(linkage, seats[gear], angle);
}

/** That point's radius r₁, and `dr₁/dψ = −r₁′/ω₁`. */
export function contactOn({ linkage, seats, scale }: Seated, pair: GearPair, gear: number, angle: number): PolarSample {
  const { joints } = kinematicsOf(linkage);
  const [own, mate] = [gear, mateIn(pair, gear)].map((n) => {
    const { joint, sense } = seats[n];
    return { rate: sense * joints[joint].ratio(angle), change: sense * joints[joint].acceleration(angle) };
  });
  const [span, relative] = [scale * pair.distance, mate.rate - own.rate];
  return {
    radius: (span * mate.rate) / relative,
    slope: (span * (own.rate * mate.change - mate.rate * own.change)) / (relative * relative * own.rate),
  };
}

/** From the gear's first turn, in its first mesh. */
function curveOf(seated: Seated, gear: number): PitchCurve {
  const seat = seated.seats[gear];
  const pair = seated.pairs.filter(({ gears }) => gears.includes(gear))[0];
  const start = contactAngle(seated, pair, gear, 0);
  let angle = 0;
  return pitchCurve(
    Array.from({ length: PITCH_SAMPLES }, (_, n) => {
      const turn = withinTurn(Math.sign(seat.turns) * (start - (n * TURN) / PITCH_SAMPLES));
      angle = angleForTurn(seated.linkage, seat, turn, angle);
      return contactOn(seated, pair, gear, angle);
    }),
  );
}

const known = new WeakMap<Linkage, Rolling>();

export function rollingOf(linkage: Linkage, scale = 1): Rolling {
  let rolling = known.get(linkage);
  if (rolling?.scale !== scale) {
    const seated = { ...gearTrains(linkage), linkage, scale };
    rolling = { ...seated, curves: seated.seats.map((_, gear) => curveOf(seated, gear)) };
    known.set(linkage, rolling);
  }
  return rolling;
}

/**
 * How far the point of contact strays from a gear's pitch curve, against the distance between the axles. It is 0 unless
 * the gear would need another shape in a later turn, or for another of its meshes.
 */
export function misfitOf(rolling: Rolling, pair: GearPair, gear: number): number {
  const lap = kinematicsOf(rolling.linkage).period * Math.max(1, 1 / Math.abs(rolling.seats[gear].turns));
  const misfits = Array.from({ length: MISFIT_SAMPLES }, (_, n) => {
    // Over two laps, since a curve may fail to close only where the second begins.
    const angle = (2 * lap * (n + 0.5)) / MISFIT_SAMPLES;
    const { radius } = contactOn(rolling, pair, gear, angle);
    return Math.abs(radius - rolling.curves[gear].radiusAt(contactAngle(rolling, pair, gear, angle)));
  });
  return Math.max(...misfits) / (rolling.scale * pair.distance);
}

import { Failure } from '../../../failure.ts';
import { clamp, TURN, type Vector, withinTurn } from '../../../numbers/vector.ts';
import { type Drafted, type MotionFamily, single } from '../../motion.ts';
import { parameterOf, poseAtPhase } from '../blend.ts';
import type { Found } from '../exact/family.ts';
import type { Setting } from '../setting.ts';
import { improveMotion } from './improve.ts';
import { inLaps } from './laps.ts';
import type { FittedMotion, Samples } from './objective.ts';
import { matchAll, pickPoses, poseError, type Recording, recordingOf } from './recording.ts';
import { fitStarts } from './starts.ts';

/** The fit sees this many poses for each of so many laps; its error is measured on all. */
const PICKED_POSES = 60;
const MOST_PICKED_LAPS = 4;
const MOST_JOINTS = 12;
const STEPS = 60;
/**
 * Rounds that shift weight to the worst poses (Lawson's method), tried while the error lies between these multiples of
 * the tolerance. No pose's weight falls below the least.
 */
const LEVELLING = { rounds: 6, steps: 4, from: 0.8, to: 2.5, leastWeight: 0.2 };
/** The ridge against the tolerance. */
const RIDGE = 0.15;
/** The fit stops after so many degrees that did not lower the error to this share: what is left is noise. */
const STALL = { degrees: 4, share: 0.9 };
/** An error above this is no noise: the motion has too few joints to turn as the body does, and no degree counts yet. */
const LOST = 0.3;
/** Fits that are handed on, in case the first has no sound linkage. */
const KEPT = 3;
/** From this many turns of the motor on, the user is told. */
const LAPS = 1.05;

interface ScoredMotion {
  motion: FittedMotion;
  error: number;
}

const greatest = (values: Vector): number => values.reduce((most, value) => Math.max(most, value), 0);

function fitFrom(recording: Recording, samples: Samples, start: FittedMotion, tolerance: number): ScoredMotion {
  const errorsOf = (motion: FittedMotion): number[] =>
    samples.poses.map((pose, n) => poseError(recording, pose, poseAtPhase(samples.geometry, motion, motion.phases[n])));
  let motion = improveMotion(samples, start, STEPS);
  let errors = errorsOf(motion);
  let best = { motion, error: greatest(errors) };
  let { weights } = samples;
  const isNear = (): boolean => best.error > LEVELLING.from * tolerance && best.error < LEVELLING.to * tolerance;
  for (let round = 0; round < LEVELLING.rounds && isNear(); round++) {
    const typical = Math.sqrt(errors.reduce((sum, error, n) => sum + (error * weights[n]) ** 2, 0) / errors.length);
    weights = weights.map((weight, n) => Math.max(LEVELLING.leastWeight, weight * Math.sqrt(errors[n] / typical)));
    motion = improveMotion({ ...samples, weights }, motion, LEVELLING.steps);
    errors = errorsOf(motion);
    if (greatest(errors) < best.error) best = { motion, error: greatest(errors) };
  }
  return best;
}

function familyOf(recording: Recording, picked: Vector, motion: FittedMotion): MotionFamily & { error: number } {
  const { phases, errors } = matchAll(recording, picked, motion);
  const targets = phases.map((phase) => parameterOf(withinTurn(phase)));
  const turns = (phases[phases.length - 1] - phases[0]) / TURN;
  const isWhole = recording.closed || turns >= 1;
  const stroke = isWhole ? undefined : ([targets[0], targets[targets.length - 1]] as const);
  const notes =
    turns >= LAPS
      ? [`The body’s motion repeats: the motor makes ${turns.toFixed(1)} turns from the first pose to the last.`]
      : [];
  return {
    ...single({ leading: motion.leading, factors: motion.factors, targets, stroke }),
    error: greatest(errors),
    notes,
  };
}

type Fitted = Found & Pick<Drafted, 'tradeOff' | 'missed'>;

function fitRecording(recording: Recording, tolerance: number): Fitted {
  const { geometry, poses, progress, repeats } = recording;
  const laps = clamp(progress[poses.length - 1], 1, MOST_PICKED_LAPS);
  const picked = pickPoses(recording, Math.round(laps * PICKED_POSES), true).with(-1, poses.length - 1);
  const samples: Samples = {
    geometry,
    repeats,
    poses: picked.map((place) => poses[place]),
    weights: picked.map(() => 1),
    size: recording.diameter,
    ridge: RIDGE * tolerance * Math.sqrt(picked.length / PICKED_POSES),
  };
  const startsOf = fitStarts(recording, picked, samples);
  const fits: ScoredMotion[] = [];
  const tradeOff: { joints: number; error: number }[] = [];
  let record = { error: Number.POSITIVE_INFINITY, degree: 0 };
  let previous: FittedMotion | undefined;
  for (let degree = 1; degree <= Math.min(MOST_JOINTS, record.degree + STALL.degrees); degree++) {
    const found = startsOf(degree, previous).map((start) => fitFrom(recording, samples, start, tolerance));
    const sound = found.filter(({ error }) => Number.isFinite(error)).sort((a, b) => a.error - b.error);
    previous = sound[0]?.motion;
    if (record.error > LOST) record.degree = degree;
    if (sound.length === 0) continue;
    fits.push(...sound);
    const near = sound
      .filter(({ error }) => error <= tolerance)
      .slice(0, KEPT)
      .map(({ motion }) => familyOf(recording, picked, motion));
    tradeOff.push({
      joints: degree,
      error: near.length ? Math.min(...near.map(({ error }) => error)) : sound[0].error,
    });
    const families = near.filter(({ error }) => error <= tolerance);
    if (families.length > 0) return { families, notes: [], tradeOff };
    if (sound[0].error < STALL.share * record.error) record = { error: sound[0].error, degree };
  }
  if (fits.length === 0) {
    throw new Failure(
      'undecided',
      'No motion near these poses was found.',
      'Check their order, or fit a part of them.',
    );
  }
  const best = fits.sort((a, b) => a.error - b.error).slice(0, KEPT);
  const families = best.map(({ motion }) => familyOf(recording, picked, motion)).sort((a, b) => a.error - b.error);
  return { families, notes: [], tradeOff, missed: families[0].error > tolerance };
}

/** The motions of the lowest degree that come within the tolerance of every pose, or else the nearest that were found. */
export function fittedFamilies(setting: Setting, tolerance: number): Fitted {
  const recording = recordingOf(setting);
  const lapped = inLaps(recording);
  const repeating = lapped && fitRecording(lapped, tolerance);
  if (repeating && !repeating.missed) return repeating;
  // Laps that differ by more than the tolerance may yet be met as one long cycle.
  const whole = fitRecording(recording, tolerance);
  const errorOf = ({ families }: Fitted): number => families[0].error ?? 0;
  return repeating && errorOf(repeating) < errorOf(whole) ? repeating : whole;
}

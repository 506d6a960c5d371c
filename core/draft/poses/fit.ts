import { Failure } from '../../failure.ts';

import { type Vector, withinTurn } from '../../numbers/vector.ts';
import { type Drafted, type MotionFamily, single } from '../motion.ts';
import { parameterOf, poseAtPhase } from './blend.ts';
import type { Found } from './family.ts';
import { type FittedChain, improveChain, type Samples } from './fit-chain.ts';
import { fitStarts } from './fit-starts.ts';
import { errorOf, matchAll, pickPoses, type Recording, recordingOf } from './recording.ts';
import type { Setting } from './setting.ts';

/** The fit sees this many poses; its error is measured on all. */
const PICKED_POSES = 60;
const MOST_JOINTS = 12;
const STEPS = 60;
/** Rounds that shift weight to the worst poses (Lawson), tried while the error is within this multiple of the tolerance. */
const LEVELLING = { rounds: 6, steps: 4, within: 2.5 };
/** The ridge against the tolerance. */
const RIDGE = 0.15;
/** The fit stops after so many degrees that did not lower the error to this share: what is left is noise. */
const STALL = { degrees: 4, share: 0.9 };
/** Fits that are handed on, in case the first has no sound linkage. */
const KEPT = 3;

interface Fit {
  chain: FittedChain;
  error: number;
}

const greatest = (values: Vector): number => values.reduce((most, value) => Math.max(most, value), 0);

function fitFrom(recording: Recording, samples: Samples, start: FittedChain, tolerance: number): Fit {
  const errorsOf = (chain: FittedChain): number[] =>
    samples.poses.map((pose, n) => errorOf(recording, pose, poseAtPhase(samples.geometry, chain, chain.phases[n])));
  let chain = improveChain(samples, start, STEPS);
  let errors = errorsOf(chain);
  let best = { chain, error: greatest(errors) };
  let { weights } = samples;
  const isNear = (): boolean => best.error > 0.8 * tolerance && best.error < LEVELLING.within * tolerance;
  for (let round = 0; round < LEVELLING.rounds && isNear(); round++) {
    const typical = Math.sqrt(errors.reduce((sum, error, n) => sum + (error * weights[n]) ** 2, 0) / errors.length);
    weights = weights.map((weight, n) => Math.max(0.2, weight * Math.sqrt(errors[n] / typical)));
    chain = improveChain({ ...samples, weights }, chain, LEVELLING.steps);
    errors = errorsOf(chain);
    if (greatest(errors) < best.error) best = { chain, error: greatest(errors) };
  }
  return best;
}

function familyOf(recording: Recording, picked: Vector, chain: FittedChain): MotionFamily & { error: number } {
  const { phases, errors } = matchAll(recording, picked, chain);
  const targets = phases.map((phase) => parameterOf(withinTurn(phase)));
  const stroke = recording.closed ? undefined : ([targets[0], targets[targets.length - 1]] as const);
  return { ...single({ leading: chain.leading, factors: chain.factors, targets, stroke }), error: greatest(errors) };
}

/** The motions of the lowest degree that come within the tolerance of every pose, or else the nearest that was found. */
export function fittedFamilies(setting: Setting, tolerance: number): Found & Pick<Drafted, 'tradeOff' | 'missed'> {
  const recording = recordingOf(setting);
  const picked = pickPoses(recording, PICKED_POSES, true).with(-1, setting.poses.length - 1);
  const samples: Samples = {
    geometry: setting.geometry,
    poses: picked.map((place) => setting.poses[place]),
    weights: picked.map(() => 1),
    size: recording.diameter,
    ridge: RIDGE * tolerance * Math.sqrt(picked.length / PICKED_POSES),
  };
  const startsOf = fitStarts(recording, picked);
  const fits: Fit[] = [];
  const tradeOff: { joints: number; error: number }[] = [];
  let record = { error: Number.POSITIVE_INFINITY, degree: 0 };
  let previous: FittedChain | undefined;
  for (let degree = 1; degree <= Math.min(MOST_JOINTS, record.degree + STALL.degrees); degree++) {
    const found = startsOf(degree, previous).map((start) => fitFrom(recording, samples, start, tolerance));
    const sound = found.filter(({ error }) => Number.isFinite(error)).sort((a, b) => a.error - b.error);
    previous = sound[0]?.chain;
    if (sound.length === 0) continue;
    fits.push(...sound);
    const near = sound
      .filter(({ error }) => error <= tolerance)
      .slice(0, KEPT)
      .map(({ chain }) => familyOf(recording, picked, chain));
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
  const families = best.map(({ chain }) => familyOf(recording, picked, chain)).sort((a, b) => a.error - b.error);
  return { families, notes: [], tradeOff, missed: families[0].error > tolerance };
}

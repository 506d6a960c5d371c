import type { Topology } from '../fit/mechanism.ts';
import { Penalties } from '../fit/penalties.ts';
import { type Limits, termsFor } from '../fit/terms.ts';
import { type Descent, descentFor, type Fit, type MeasuredFit } from './descent.ts';
import type { Task } from './task.ts';

/** An error below this is rounding: the targets are met. */
export const EXACT = 2e-11;
/** Towards an exact solution the penalties fade in these stages. Each is tried only from an error below its `reach`. */
const FADING = [
  { penalty: 0.1, steps: 50, reach: Infinity },
  { penalty: 0.004, steps: 60, reach: 0.02 },
  { penalty: 0, steps: 80, reach: 0.002 },
];
const NEWTON = { enough: 1e-27, leastGain: 1e-4, damping: { least: 1e-15, lower: 5 } };
/** Rounds that shift weight to the worst targets (Lawson's method). No weight falls below the least. */
const LEVELLING = { rounds: 8, steps: 5, leastWeight: 0.15 };
const CHECKED_FRAMES = 96;
/** Two pins nearer than this share of the diameter are one. */
const SAME_PIN = 5e-3;

/** Descents on one task under one set of limits, for mechanisms of any topology. */
export interface Fitter {
  descend: Descent;
  /** Only measures. */
  measure(fit: Fit): MeasuredFit;
  /** Newton's method alone, with the shortest steps and no penalties. */
  correct(fit: Fit): MeasuredFit;
  /** Goes on to meet the targets exactly. Where that fails, it gives the nearest fit that the penalties held. */
  meet(fit: Fit): MeasuredFit;
  /** Lowers the greatest error. */
  level(fit: Fit, rounds?: number): MeasuredFit;
  /** Whether samples of the stroke keep the user's own limits, without the margins. */
  keepsLimits(fit: Fit): boolean;
}

function perTopology<T>(make: (topology: Topology) => T): (topology: Topology) => T {
  const made = new Map<string, T>();
  return ({ bases, output, isCycle }) => {
    const key = `${bases}/${output}/${isCycle}`;
    const value = made.get(key) ?? make({ bases, output, isCycle });
    made.set(key, value);
    return value;
  };
}

export function fitterFor(task: Task, limits: Limits): Fitter {
  const { patch, diameter } = task;
  const descentOf = perTopology((topology) => descentFor(task, topology, termsFor(patch, topology, limits)));
  const { leastTransmission, leastLength, groundRegion, driver } = limits;
  const hard = { leastTransmission, leastLength: leastLength || SAME_PIN * diameter, groundRegion, driver, margin: 0 };
  const checkOf = perTopology(
    (topology) => new Penalties(topology, patch.curvature, CHECKED_FRAMES, termsFor(patch, topology, hard)),
  );
  const descend: Descent = (fit, options) => descentOf(fit.mechanism)(fit, options);
  const keepsLimits = ({ mechanism }: Fit): boolean => checkOf(mechanism).squares(mechanism.x) === 0;

  return {
    descend,
    keepsLimits,
    measure: (fit) => descend(fit, { penalty: 0, steps: 0 }),
    correct: (fit) => descend(fit, { penalty: 0, steps: 30, ...NEWTON, damping: { ...NEWTON.damping, first: 1e-7 } }),
    meet(start) {
      const held = descend(start, { ...FADING[0], ...NEWTON });
      let fit = held;
      for (const stage of FADING.slice(1)) if (fit.error < stage.reach) fit = descend(fit, { ...stage, ...NEWTON });
      return fit.error <= EXACT && keepsLimits(fit) ? fit : held;
    },
    level(start, rounds = LEVELLING.rounds) {
      // The penalties weigh as much as a few errors, however large those are.
      const penaltyOf = ({ error }: MeasuredFit): number => Math.min(6, 0.2 + 6 * Math.sqrt(error));
      const first = descend(start, { penalty: 0, steps: 0 });
      let fit = descend(start, { penalty: penaltyOf(first), steps: LEVELLING.steps * rounds, leastGain: 1e-3 });
      let best = keepsLimits(first) && !(fit.error < first.error && keepsLimits(fit)) ? first : fit;
      let weights = fit.errors.map(() => 1);
      for (let round = 0; round < rounds && fit.error > EXACT && fit.error < Infinity; round++) {
        const { errors } = fit;
        const raised = weights.map((weight, n) => weight * Math.sqrt(errors[n]));
        const typical = Math.hypot(...raised) / Math.sqrt(raised.length);
        weights = raised.map((weight) => Math.max(LEVELLING.leastWeight, weight / typical));
        fit = descend(fit, { penalty: penaltyOf(fit), steps: LEVELLING.steps, weights });
        if (fit.error < best.error && keepsLimits(fit)) best = fit;
      }
      return best;
    },
  };
}

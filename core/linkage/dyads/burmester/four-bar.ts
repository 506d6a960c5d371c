import { clamp, cross, dot, TURN, toRadians, withinTurn } from '../../../numbers/vector.ts';
import { LEAST_TRANSMISSION, type Wishes } from '../../wishes.ts';
import { chordIn } from '../fit/terms.ts';
import type { Fit } from '../targets/descent.ts';
import type { Task } from '../targets/task.ts';
import { type Arm, angleAt, spreadOf } from './arms.ts';
import { type PoseSet, placeOf } from './forms.ts';

/** Two pins nearer than this, in the patch, are one. */
const SAME_PIN = 1e-3;
/** In radians: covers the slack of the proof that follows. */
const PROOF_MARGIN = 1e-4;

/**
 * Why a four-bar that can be assembled in every pose does not carry the body through them, from the gravest on.
 * `circuit`: it must be taken apart between two poses. `branch`: the crank meets a dead point between them.
 */
export const DEFECTS = ['circuit', 'branch', 'order', 'transmission', 'length', 'region'] as const;
export type Defect = (typeof DEFECTS)[number];

export interface FourBar {
  crank: Arm;
  rocker: Arm;
  defect?: Defect;
  /** These are known once the poses are met in order. In radians, and as chords in the patch. */
  swing: number;
  transmission: number;
  shortest: number;
  longest: number;
}

const sideOf = (crank: Arm, rocker: Arm, n: number): boolean =>
  dot(crank.pins[n], cross(rocker.pivot, rocker.pins[n])) < 0;

/** Whether a swing from 0 passes an angle. */
const passes = (swing: number, angle: number): boolean => withinTurn(Math.sign(swing) * angle) < Math.abs(swing);

/**
 * Moves a four-bar through the poses, in closed form. With the crank at θ from the line of the pivots, the cosine of the
 * transmission angle is `mean + amplitude · cos θ`. So it is extreme at the ends of the stroke, or at θ = 0 or π, and the
 * crank is barred from an arc round either of those where it passes ±1.
 */
export function fourBarJudge(set: PoseSet, wishes: Wishes): (crank: Arm, rocker: Arm) => FourBar {
  const { curvature, patch } = set;
  const least = toRadians(wishes.leastTransmission ?? LEAST_TRANSMISSION) + PROOF_MARGIN;
  const leastChord = Math.max(SAME_PIN, wishes.leastLength ? chordIn(patch, wishes.leastLength) : 0);
  const sineOf = (spread: number): number => Math.sqrt(spread * (2 - curvature * spread));
  // On the sphere a joint is an axis, and its nearer end counts.
  const chordOf = (spread: number): number =>
    Math.sqrt(2 * (curvature * spread > 1 ? Math.max(0, 2 / curvature - spread) : spread));

  return (crank, rocker) => {
    const ground = spreadOf(curvature, crank.pivot, rocker.pivot);
    const coupler = spreadOf(curvature, crank.pins[0], rocker.pins[0]);
    const chords = [chordOf(ground), chordOf(crank.spread), chordOf(coupler), chordOf(rocker.spread)];
    const bar: FourBar = {
      crank,
      rocker,
      swing: 0,
      transmission: 0,
      shortest: Math.min(...chords),
      longest: Math.max(...chords),
    };
    const ruledOut = (defect?: Defect): FourBar => Object.assign(bar, { defect });
    if (!(bar.shortest > SAME_PIN)) return ruledOut('length');

    const size = 1 / (sineOf(coupler) * sineOf(rocker.spread));
    const joined = (a: number, b: number): number => a + b - curvature * a * b;
    const mean = size * (joined(coupler, rocker.spread) - joined(ground, crank.spread));
    const amplitude = size * sineOf(ground) * sineOf(crank.spread);
    const home = angleAt(curvature, crank.pivot, rocker.pivot, crank.pins[0]);
    const barred = Number(mean + amplitude > 1) + Number(mean - amplitude < -1);
    if (barred === 2 && crank.angles.some((angle) => Math.sin(home + angle) * Math.sin(home) < 0))
      return ruledOut('circuit');
    const side = sideOf(crank, rocker, 0);
    if (crank.pins.some((_, n) => sideOf(crank, rocker, n) !== side)) return ruledOut(barred ? 'branch' : 'circuit');

    let flattest = Number.POSITIVE_INFINITY;
    for (const swing of crank.swings) {
      const highest = passes(swing, -home) ? 1 : Math.max(Math.cos(home), Math.cos(home + swing));
      const lowest = passes(swing, Math.PI - home) ? -1 : Math.min(Math.cos(home), Math.cos(home + swing));
      const cosine = Math.max(mean + amplitude * highest, -mean - amplitude * lowest);
      if (cosine < flattest) [flattest, bar.swing] = [cosine, swing];
    }
    if (!(flattest <= 1)) return ruledOut('order');
    bar.transmission = Math.acos(flattest);
    if (bar.transmission < least) return ruledOut('transmission');
    if (bar.shortest < leastChord) return ruledOut('length');
    return ruledOut(crank.isInRegion && rocker.isInRegion ? undefined : 'region');
  };
}

/** A four-bar that meets the poses in order, as the fits see it. */
export function fitOfFourBar({ crank, rocker, swing }: FourBar, { places }: Task): Fit {
  const points = [...[crank.pivot, crank.pins[0], rocker.pivot, rocker.pins[0]].map(placeOf), places[0]];
  return {
    mechanism: {
      bases: [[1, 0]],
      output: 2,
      isCycle: false,
      x: Float64Array.from([...points.flatMap(({ re, im }) => [re, im]), swing]),
    },
    shares: crank.angles.map((angle, n) => n && clamp((swing < 0 ? angle - TURN : angle) / swing, 0, 1)),
  };
}

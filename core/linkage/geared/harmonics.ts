import type { HomeChain, HomeJoint } from '../../draft/trace/search/moves.ts';
import { abs, add, type Complex, complex, subtract } from '../../numbers/complex.ts';
import { TOLERANCES } from '../../tolerances.ts';
import { armsOf, haveOneNorm, jointTurning, turnsOf } from './chain.ts';

/**
 * A chain whose joints all have one norm is a Fourier series: each arm turns evenly, a whole number of times in a
 * period. The sum does not depend on the order of its terms, so the arms may be chained in any order.
 */
export interface Series {
  pole: Complex;
  tracer: Complex;
  /** The arm at home for each harmonic but 0. None is of length 0. */
  terms: Map<number, Complex>;
  /** The harmonic of the last link, which has to stay last where the whole motion matters and not only the path. */
  output: number;
}

/** Undefined unless all joints have one norm. */
export function seriesOf(chain: HomeChain): Series | undefined {
  const { joints, tracer } = chain;
  if (!joints.every((joint) => haveOneNorm(joints[0], joint))) return undefined;
  const arms = armsOf(chain);
  const sums = new Map<number, Complex>();
  let harmonic = 0;
  for (const [n, joint] of joints.entries()) {
    harmonic += turnsOf(joint);
    sums.set(harmonic, add(sums.get(harmonic) ?? complex(0), arms[n]));
  }
  const noArm = TOLERANCES.samePin * Math.max(...arms.map(abs));
  const terms = new Map([...sums].filter(([order, arm]) => order !== 0 && abs(arm) > noArm));
  return { pole: joints[0].pole, tracer, terms, output: harmonic };
}

/** The arms in this order of their harmonics. An arm of harmonic 0 never turns, so its length is free: `spare`. */
export function chainOfSeries({ pole, tracer, terms }: Series, harmonics: readonly number[], spare: number): HomeChain {
  const joints: HomeJoint[] = [];
  let centre = tracer;
  for (let n = harmonics.length - 1; n >= 0; n--) {
    centre = subtract(centre, terms.get(harmonics[n]) ?? complex(harmonics[n] === 0 ? spare : 0));
    joints.unshift(jointTurning(centre, pole, harmonics[n] - (harmonics[n - 1] ?? 0)));
  }
  return { joints, tracer };
}

import type { HomeChain, HomeJoint } from '../../draft/trace/search/moves.ts';
import { abs, add, arg, type Complex, complex, multiply, polar, subtract } from '../../numbers/complex.ts';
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

/** Two arms with this sum, each at least `length` long. `side` picks one of them. */
function twin(sum: Complex, length: number, side: number): Complex {
  const half = abs(sum) / 2;
  return multiply(polar(1, arg(sum)), complex(half, side * Math.sqrt(Math.max(0, length * length - half * half))));
}

/**
 * The arms in this order of their harmonics. An arm that is too short for gears can be split into two long ones, by
 * naming its harmonic twice. An arm of harmonic 0 never turns, and only shifts the ground pivot. Both are `spare` long.
 */
export function chainOfSeries({ pole, tracer, terms }: Series, harmonics: readonly number[], spare: number): HomeChain {
  const joints: HomeJoint[] = [];
  let centre = tracer;
  for (let n = harmonics.length - 1; n >= 0; n--) {
    const harmonic = harmonics[n];
    const term = terms.get(harmonic) ?? complex(0);
    const side = Number(harmonics.indexOf(harmonic) < n) - Number(harmonics.lastIndexOf(harmonic) > n);
    centre = subtract(centre, harmonic === 0 ? complex(spare) : side ? twin(term, spare, side) : term);
    joints.unshift(jointTurning(centre, pole, harmonic - (harmonics[n - 1] ?? 0)));
  }
  return { joints, tracer };
}

/** Whether any of these arms has a free length. */
export const hasSpare = (harmonics: readonly number[]): boolean => new Set([0, ...harmonics]).size <= harmonics.length;

/** Whether every joint turns, and every term has one arm or two. */
export function isArrangement({ terms }: Series, harmonics: readonly number[]): boolean {
  const count = (harmonic: number): number => harmonics.filter((other) => other === harmonic).length;
  return (
    harmonics.length > 0 &&
    harmonics.every(
      (harmonic, n) => harmonic !== (harmonics[n - 1] ?? 0) && (harmonic === 0 || count(harmonic) <= 2),
    ) &&
    [...terms.keys()].every((harmonic) => count(harmonic) > 0)
  );
}

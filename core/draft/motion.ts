import type { Element } from '../algebra/ring.ts';
import type { Geometry, Point } from '../geometry/geometry.ts';
import type { Vector } from '../numbers/vector.ts';

/** The draft's `t` as a quotient of polynomials in the linkage's `s`: ascending coefficients, degree 2 at most. */
export interface Substitution {
  numerator: Vector;
  denominator: Vector;
}

/** How a linkage's own parameter `s` relates to its draft. `Infinity` is a value of both parameters like any other. */
export interface Timing {
  /** Absent: `t = s`. */
  substitution?: Substitution;
  /** The part of the cycle in use: `s` rises from the first value to the second, through infinity if need be. */
  stroke?: readonly [number, number];
  /** The `s` at which each given pose or point is met. */
  targets?: readonly number[];
}

/** `leading · (s − h₁)···(s − hₙ)` in doubles, with `h₁` on the ground. */
export interface Motion extends Timing {
  leading: Element;
  factors: readonly Element[];
  /** More factorizations of the same product, where flips cannot reach them: a family's members, split pairings. */
  others?: readonly (readonly Element[])[];
  /** What the draft holds against this motion, such as a long detour. 0 is ideal; 1 weighs as a span ratio of e. */
  penalty?: number;
}

export interface FreeParameter {
  name: string;
  min: number;
  max: number;
  /** A change that makes a visible difference, where the range is much wider than that. */
  step?: number;
}

/** Motions that all do what the draft asks. The search for good proportions moves through them. */
export interface MotionFamily {
  parameters: readonly FreeParameter[];
  /** Values worth starting from, best first; `[[]]` for a single motion. */
  starts: readonly Vector[];
  /**
   * Called thousands of times, so it must be quick; undefined where the values give no motion.
   * Continuous in the values and in the draft, so that a linkage can follow a drag.
   */
  motion(values: Vector): Motion | undefined;
  /** Keep the factors in their order: the user chose it. */
  ordered?: boolean;
  /** For a fitted draft: the error reached, on the scale of its tolerance. */
  error?: number;
  /** Said to the user when a linkage of this family is chosen. */
  notes?: readonly string[];
}

/** Where the output link or the tracer has to be at `s`. */
export type Expectation = { s: number } & ({ pose: Element } | { point: Point });

export interface Drafted {
  /** Best first, and lower degrees before higher ones: later families serve where earlier ones give no sound linkage. */
  families: readonly MotionFamily[];
  /** Worked out from the draft, not from the factors: the finished linkage is checked against them. */
  expectations(motion: Motion): readonly Expectation[];
  notes: readonly string[];
  /** For a fitted draft: the error that each length of chain reached. */
  tradeOff?: readonly { joints: number; error: number }[];
  /** More links than this are a last resort, whatever their proportions. */
  mostLinks?: number;
  /** The tolerance was not reached; the families hold the best that was found. */
  missed?: boolean;
}

export interface DraftContext {
  geometry: Geometry;
  /** During a drag: skip every search for starts, and keep the families in their usual order. */
  quick?: boolean;
  /** A long fit reports its best motion so far, and the share of the work done. */
  progress?(best: Motion, error: number, done: number): void;
}

/** The family that holds just this motion. */
export const single = (motion: Motion): MotionFamily => ({ parameters: [], starts: [[]], motion: () => motion });

import type { Play } from '../../analysis/play.ts';
import type { Fix } from '../../failure.ts';
import type { Point } from '../../geometry/geometry.ts';

// Plain data. A machine runs if it passes five checks over its whole stroke.

/** What each check asks, in the order in which they are shown. */
export const CHECKS = {
  touch: 'Nothing touches',
  changePoint: 'No change point',
  motor: 'The motor’s shaft comes out at the back',
  pen: 'The pen comes out at the front',
  play: 'Little play at the pen',
} as const;
export type CheckName = keyof typeof CHECKS;

/** Why a check fails. Cause and remedy are whole sentences. */
export interface Fault {
  cause: string;
  remedy: string;
  /** A driving angle in radians at which it shows. */
  angle?: number;
  /** Where it is at that angle, or else at home, as a point of the design's geometry. */
  place?: Point;
  /** The indices of the links at fault. */
  links?: readonly number[];
  fix?: Fix;
  /** What stands in for both where the user drew the linkage, so that no search can offer another. */
  byHand?: string;
}

export interface Check {
  name: CheckName;
  /** Absent: it passes. */
  fault?: Fault;
}

/** Lengths are millimetres. */
export interface Verdict {
  passes: boolean;
  /** All five, in the order of `CHECKS`. */
  checks: readonly Check[];
  /** Absent: it has no bound, since the motor does not always hold the linkage. */
  play?: Play;
  allowedPlay: number;
  /** Millimetres for each unit of the design: in the plane 1, unless the parts are given a `size` of their own. */
  scale: number;
  /** The sides of the box round what the pen draws. */
  drawing: readonly number[];
}

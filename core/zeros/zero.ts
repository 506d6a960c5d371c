import type { Element } from '../algebra/ring.ts';
import type { Real } from '../numbers/extended.ts';
import { type Rational, rationalToNumber } from '../numbers/rational.ts';

/** An element in doubles, and without rounding too where it was found to be rational. */
export interface Value {
  value: Element;
  exact?: Element<Rational>;
}

export const exactValue = (exact: Element<Rational>): Value => ({ value: exact.map(rationalToNumber), exact });

/** The shape of the set of all elements with one real part and one norm. */
export type ClassShape = 'point' | 'sphere' | 'hyperboloid of two sheets' | 'hyperboloid of one sheet' | 'cone';

/** A zero, or a whole set of zeros with one of its members. */
export interface Zero extends Value {
  /**
   * `class`: every element with this real part and norm. `line`: the member plus any multiple of its direction.
   * `family`: a set of two dimensions or more that is no class; only degenerate polynomials have one.
   */
  kind: 'isolated' | 'class' | 'line' | 'family';
  dimension: number;
  /** The member before it was rounded, to some fifty digits. */
  precise: Element<Real>;
  /** What may be added to the member, where the set is a line, a plane or a flat of more dimensions. */
  directions: readonly Value[];
  /** In words, for a family that is not flat. */
  description?: string;
  /** The shape of the member's class. Absent for the commutative algebras and for dual quaternions. */
  shape?: ClassShape;
  /** The roots that the zero is made from, by their index in the list of roots. */
  roots: readonly number[];
}

/** A root of the companion polynomial; in a commutative algebra, of the polynomial's part in one summand. */
export interface Root {
  re: number;
  im: number;
  multiplicity: number;
  summand?: number;
  /** For a real root that is no zero: this number as an element, at which the polynomial is a zero divisor. */
  singular?: Value;
}

export interface Zeros {
  zeros: readonly Zero[];
  roots: readonly Root[];
  /** One point for each real root of the companion polynomial that is no zero. */
  singular: readonly Value[];
  /** `p·p̄`, ascending, and empty where it vanishes. Of the primal part for dual quaternions; absent if commutative. */
  companion?: readonly Rational[];
}

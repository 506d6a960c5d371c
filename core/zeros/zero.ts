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
export type ClassShape =
  | 'point'
  | 'sphere'
  | 'hyperboloid of two sheets'
  | 'hyperboloid of one sheet'
  | 'cone'
  | 'sphere with its tangent planes';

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
  /** The shape of the member's class. Absent in commutative and Clifford algebras; dual zeros have it only as a class. */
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
  /**
   * A point at which the polynomial is a zero divisor. For a real root that is no zero it is that number. For a root
   * above the axis it is one member of the root's class, where that holds no zero and is singular throughout.
   */
  singular?: Value;
}

export interface Zeros {
  zeros: readonly Zero[];
  roots: readonly Root[];
  /** False where the zeros come from a search that may miss some: in Clifford algebras beyond the named ones. */
  complete: boolean;
  /** The roots' singular points. Where a split polynomial has neither those nor zeros, one that belongs to no root. */
  singular: readonly Value[];
  /** `p·p̄`, ascending, and empty where it vanishes. Of the primal part for dual quaternions; absent if commutative. */
  companion?: readonly Rational[];
}

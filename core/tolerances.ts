/** What the core's guarantees mean in numbers. All are relative. */
export const TOLERANCES = {
  /** Factors multiplied back, against the largest coefficient. */
  product: 1e-10,
  /** A polynomial's value at a reported zero. */
  zero: 1e-10,
  /** Change of a link's shape, and the gap where a loop closes. */
  rigidity: 1e-9,
  /** The output link's or the tracer's distance from what was asked. */
  path: 1e-9,
  /** Singular values below this do not count towards a rank. */
  rank: 1e-9,
  /** Two joints nearer than this, against the longest span, share a pin. */
  samePin: 1e-10,
  /** Two norm polynomials nearer than this are one: a flip of their factors gives nothing new. */
  sameNorm: 1e-9,
  /** A factor whose norm polynomial has a smaller least value than this does not turn. */
  noTurn: 1e-24,
  /** A dyad that comes within this many radians of a straight line lies flat. Rounding alone leaves about 1e-8. */
  flatDyad: 1e-6,
  /** A hyperbolic point whose form is below this, against its squared length, lies on the absolute circle. */
  absolute: 1e-13,
} as const;

// Elements, polynomials, zeros and mappings: the library's `algebra` namespace.
export type { HalvingRing } from '../algebra/eight.ts';
export type { Polynomial } from '../algebra/polynomial.ts';
export type { Element, Ring } from '../algebra/ring.ts';
export { ALGEBRAS, type Algebra, type AlgebraName } from '../algebra/tables.ts';
export type { Mapping } from '../mappings/mapping.ts';
export type { Field } from '../numbers/field.ts';
export type { Rational } from '../numbers/rational.ts';
export * from './algebra/elements.ts';
export * from './algebra/mappings.ts';
export * from './algebra/polynomials.ts';
export { clifford, doubles, rational, rationals, ringOf } from './algebra/rings.ts';

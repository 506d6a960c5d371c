// A polynomial in a variable X that does not commute with its coefficients is the same thing as four real
// polynomials in the components of X = w + xi + yj + zk (Ziegler, lemma 11). That form is unique, so it is the one kept.
import { type Element, type Ring, ringOf } from '../algebra/ring.ts';
import { ALGEBRAS } from '../algebra/tables.ts';
import { checkLimit } from '../limits.ts';
import { rationals } from '../numbers/field.ts';
import { type Rational, rationalToNumber } from '../numbers/rational.ts';
import { convolveExactly, type Sparse } from './exact-product.ts';
import { balancedProduct } from './sequences.ts';

/** The monomial `w^e₀·x^e₁·y^e₂·z^e₃`, with its coefficient in each of the four real polynomials. */
export interface MappingTerm<T = Rational> {
  exponents: readonly number[];
  coefficient: Element<T>;
}

/** Terms that are not zero, each monomial once, in any order. */
export type Mapping<T = Rational> = readonly MappingTerm<T>[];

export const COMPONENTS: readonly string[] = ['w', 'x', 'y', 'z'];
export const exactQuaternions: Ring<Rational> = ringOf(ALGEBRAS.quaternion, rationals);

export const degreeOfTerm = ({ exponents: e }: MappingTerm<unknown>): number => e[0] + e[1] + e[2] + e[3];

/** Ziegler's degree, which is the largest total degree of the four real polynomials; −1 for zero. */
export const mappingDegree = (mapping: Mapping<unknown>): number =>
  mapping.reduce((degree, term) => Math.max(degree, degreeOfTerm(term)), -1);

export function checkMappingDegree(degree: number): void {
  checkLimit(
    'mappingDegree',
    degree,
    'Use a lower degree. The randomised zero test and evaluation at points reach further.',
  );
}

export const constantMapping = (value: Element<Rational>): Mapping =>
  exactQuaternions.isZero(value) ? [] : [{ exponents: [0, 0, 0, 0], coefficient: value }];

/** One component of X, times a constant. */
export const componentTerm = (index: number, coefficient = exactQuaternions.one): MappingTerm => ({
  exponents: [0, 0, 0, 0].with(index, 1),
  coefficient,
});

/** The mapping X. */
export const IDENTITY: Mapping = COMPONENTS.map((_, index) => componentTerm(index, exactQuaternions.unit(index)));

/**
 * Kronecker's embedding: each monomial becomes an index of one sequence. The highest digit is the total degree above
 * `lowest`, so that a form, whose terms all have one degree, takes a third-power length and not a fourth.
 */
function embed(mapping: Mapping, base: number, lowest: number): Sparse<Rational> {
  const indexOf = (term: MappingTerm): number =>
    (((degreeOfTerm(term) - lowest) * base + term.exponents[1]) * base + term.exponents[2]) * base + term.exponents[3];
  return new Map(mapping.map((term) => [indexOf(term), term.coefficient]));
}

function recover(sequence: Sparse<Rational>, base: number, lowest: number): Mapping {
  return [...sequence].map(([index, coefficient]) => {
    const [x, y, z] = [Math.floor(index / base ** 2) % base, Math.floor(index / base) % base, index % base];
    return { exponents: [Math.floor(index / base ** 3) + lowest - x - y - z, x, y, z], coefficient };
  });
}

export function addMappings(p: Mapping, q: Mapping): Mapping {
  const base = Math.max(mappingDegree(p), mappingDegree(q)) + 1;
  const sum = new Map(embed(p, base, 0));
  for (const [index, coefficient] of embed(q, base, 0)) {
    const total = exactQuaternions.add(sum.get(index) ?? exactQuaternions.zero, coefficient);
    if (exactQuaternions.isZero(total)) sum.delete(index);
    else sum.set(index, total);
  }
  return recover(sum, base, 0);
}

export const negateMapping = (p: Mapping): Mapping =>
  p.map((term) => ({ ...term, coefficient: exactQuaternions.negate(term.coefficient) }));

function multiplyPair(p: Mapping, q: Mapping): Mapping {
  const base = mappingDegree(p) + mappingDegree(q) + 1;
  const [first, second] = [p, q].map((terms) => terms.reduce((low, term) => Math.min(low, degreeOfTerm(term)), base));
  const product = convolveExactly(ALGEBRAS.quaternion, embed(p, base, first), embed(q, base, second));
  return recover(product, base, first + second);
}

/** The ordered product, exactly: by a balanced tree, and by fast convolution where that is quicker. */
export function multiplyMappings(factors: readonly Mapping[]): Mapping {
  if (factors.length === 0) return constantMapping(exactQuaternions.one);
  if (factors.some((factor) => factor.length === 0)) return [];
  checkMappingDegree(factors.reduce((degree, factor) => degree + mappingDegree(factor), 0));
  return balancedProduct(factors, multiplyPair);
}

export const roundMapping = (mapping: Mapping): Mapping<number> =>
  mapping.map((term) => ({ ...term, coefficient: term.coefficient.map(rationalToNumber) }));

/** The value at one point, term by term. */
export function evaluateMapping<T>(ring: Ring<T>, mapping: Mapping<T>, point: Element<T>): Element<T> {
  const { multiply, one } = ring.field;
  const powers = point.map(() => [one]);
  for (let n = 0, degree = mappingDegree(mapping); n < degree; n++) {
    for (const [axis, list] of powers.entries()) list.push(multiply(list[n], point[axis]));
  }
  return mapping.reduce((sum, { exponents: e, coefficient }) => {
    const monomial = multiply(multiply(powers[0][e[0]], powers[1][e[1]]), multiply(powers[2][e[2]], powers[3][e[3]]));
    return ring.add(sum, ring.scale(coefficient, monomial));
  }, ring.zero);
}

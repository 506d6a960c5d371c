import { printElement } from '../algebra/print.ts';
import { formatRational } from '../numbers/rational.ts';
import { COMPONENTS, degreeOfTerm, exactQuaternions, type Mapping, type MappingTerm } from './mapping.ts';
import type { ZeroTest } from './zero-test.ts';

/** The components w, x, y and z of X, each written in X alone (Ziegler, lemma 11). */
const COMPONENTS_IN_X = [
  '((X − iXi − jXj − kXk)/4)',
  '((jXk − kXj − iX − Xi)/4)',
  '((kXi − iXk − jX − Xj)/4)',
  '((iXj − jXi − kX − Xk)/4)',
];

/** Highest degree first, then as in a dictionary. */
export function sortedTerms(mapping: Mapping): Mapping {
  return mapping.toSorted((a, b) => {
    const axis = a.exponents.findIndex((exponent, n) => exponent !== b.exponents[n]);
    return degreeOfTerm(b) - degreeOfTerm(a) || b.exponents[axis] - a.exponents[axis];
  });
}

function printSum(terms: Mapping, variables: readonly string[], coefficientOf: (term: MappingTerm) => string): string {
  const printed = terms.map((term) => {
    const coefficient = coefficientOf(term).replace(/^-/, '−');
    const powers = term.exponents.flatMap((power, n) => (power ? [variables[n] + (power > 1 ? `^${power}` : '')] : []));
    if (powers.length === 0) return coefficient;
    if (/^−?1$/.test(coefficient)) return coefficient.slice(0, -1) + powers.join('·');
    return [coefficient.includes(' ') ? `(${coefficient})` : coefficient, ...powers].join('·');
  });
  return printed.join(' + ').replaceAll('+ −', '− ') || '0';
}

/** The four real polynomials in `w, x, y, z`, as text that `readComponents` reads back. */
export function printComponents(mapping: Mapping): string[] {
  const terms = sortedTerms(mapping);
  return COMPONENTS.map((_, unit) =>
    printSum(
      terms.filter(({ coefficient }) => coefficient[unit].n !== 0n),
      COMPONENTS,
      ({ coefficient }) => formatRational(coefficient[unit]),
    ),
  );
}

/** A formula in `X` and constants alone, which `readMapping` reads back. It is seldom the shortest one. */
export function printMapping(mapping: Mapping): string {
  return printSum(sortedTerms(mapping), COMPONENTS_IN_X, (term) =>
    printElement(exactQuaternions, term.coefficient, 'text'),
  );
}

export function describeZeroTest({ zero, error, witness }: ZeroTest): string {
  if (zero) return error ? `Zero, but for a chance of at most ${error.toExponential(1)}.` : 'Zero for every X.';
  if (!witness) return 'Not zero: its four real polynomials do not all vanish.';
  const [point, value] = [witness.point, witness.value].map((q) => printElement(exactQuaternions, q, 'text'));
  return `Not zero: at X = ${point} it is ${value}.`;
}

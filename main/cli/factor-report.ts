import { hasBlades } from '../../core/algebra/clifford.ts';
import { elementToJson, printFactors } from '../../core/algebra/print.ts';
import { ringFor } from '../../core/algebra/read.ts';
import type { Algebra } from '../../core/algebra/tables.ts';
import type { ExactPolynomial } from '../../core/factor/arithmetic/exact-polynomials.ts';
import type { Checked } from '../../core/factor/check.ts';
import { cofactorNote, describe, substitutionNote } from '../../core/factor/describe.ts';
import { roundingOptions } from '../../core/factor/dual/rounding.ts';
import { kindOfFactor } from '../../core/factor/factor-kind.ts';
import { type Factorizations, leadingOf } from '../../core/factor/factorize.ts';
import type { Failure } from '../../core/failure.ts';
import { formatRational, type Rational, rationalToNumber } from '../../core/numbers/rational.ts';
import type { RealPolynomial } from '../../core/numbers/real-polynomial.ts';
import { print, write } from './output.ts';

/** A listed factorization. `values` are its parameters, if it belongs to a family. */
export type Entry = Checked & { values?: readonly Rational[] };

interface Subject {
  algebra: Algebra;
  polynomial: ExactPolynomial;
  moved?: number;
  irrational: boolean;
  restricted?: { numerator: RealPolynomial; denominator: RealPolynomial };
}

/** Writes the answer piece by piece, so that a long listing streams. */
export interface Report {
  begin(result: Factorizations): void;
  entry(entry: Entry, index: number): void;
  end(totals: { listed: number; exact: boolean; count?: bigint | 'infinite' }): void;
  none(failure: Failure): void;
}

/** A longer norm polynomial would bury the answer. */
const LONGEST_NORM = 600;

const field = (name: string, value: unknown): string => `"${name}": ${JSON.stringify(value ?? null)}`;

export function jsonReport({ algebra, polynomial, moved, irrational, restricted }: Subject): Report {
  const parameters: (string[] | null)[] = [];
  const preamble = [
    ...(moved === undefined ? [] : [field('moved', moved)]),
    ...(restricted
      ? [
          field('range', {
            numerator: restricted.numerator.map(formatRational),
            denominator: restricted.denominator.map(formatRational),
          }),
        ]
      : []),
  ];
  let ring: Factorizations['ring'];
  return {
    begin(result) {
      ring = result.ring;
      const head = [
        field('leading', elementToJson(ring, leadingOf(result))),
        field(
          'cofactor',
          result.cofactor?.map((c) => elementToJson(ring, c)),
        ),
        ...(result.substitution ? [field('substitution', result.substitution.map(rationalToNumber))] : []),
      ];
      write(`{\n  ${[...preamble, ...head].join(',\n  ')},\n  "factorizations": [`);
    },
    entry({ factors, values }, index) {
      parameters.push(values?.map(formatRational) ?? null);
      write(`${index ? ',' : ''}\n    ${JSON.stringify(factors.map((h) => elementToJson(ring, h)))}`);
    },
    end({ exact, count }) {
      const tail = [
        ...(count === 'infinite' ? [field('parameters', parameters)] : []),
        typeof count === 'bigint' ? `"count": ${count}` : field('count', count),
        field('exact', exact),
      ];
      print(`\n  ],\n  ${tail.join(',\n  ')}\n}`);
    },
    none({ kind, reason, remedy }) {
      const proved = kind === 'impossible';
      const leading = elementToJson(ringFor(algebra, [{ irrational }]), polynomial[polynomial.length - 1]);
      const fields = Object.entries({
        leading,
        cofactor: null,
        factorizations: [],
        count: proved ? 0 : null,
        exact: proved,
        reason,
        remedy,
      });
      print(`{\n  ${[...preamble, ...fields.map(([name, value]) => field(name, value))].join(',\n  ')}\n}`);
    },
  };
}

/** The core's remedies speak of choices; here they are options. */
const withOptions = (remedy: string): string =>
  remedy
    .replace(/(llow a real cofactor)/, '$1 (--cofactor real)')
    .replace(/(llow a cofactor)/, '$1 (--cofactor)')
    .replace(/(llow any factors)/, '$1 (--any-factors)')
    .replace(/(a range of t)/, '$1 (--range a,b)');

export function textReport(subject: Subject): Report {
  const { algebra, polynomial } = subject;
  function introduce(): void {
    const { norm, normFactors, sentences } = describe(algebra, polynomial, 'text', roundingOptions(subject));
    if (!algebra.commutative && norm.length <= LONGEST_NORM) print(`Norm polynomial: ${norm}`);
    if (normFactors && norm.length <= LONGEST_NORM) print(`Its factors: ${normFactors}`);
    for (const sentence of sentences) print(sentence);
  }
  let result: Factorizations;
  let worst = 0;
  return {
    begin(begun) {
      result = begun;
      introduce();
      if (result.substitution) print(substitutionNote(result));
      if (result.cofactor) print(cofactorNote(result));
      print();
    },
    entry({ factors, values, error }) {
      const kinds = factors.map((h) => kindOfFactor(result.ring, h));
      worst = Math.max(worst, error);
      print(printFactors(result.ring, factors, 'text', undefined, leadingOf(result)));
      if (kinds.some((kind) => kind !== 'rotation') && !algebra.commutative && !hasBlades(algebra))
        print(`    ${kinds.join(', ')}`);
      if (values) print(`    of a family, at --parameters ${values.map(formatRational).join(',')}`);
    },
    end({ listed, exact, count }) {
      const total = count === 'infinite' ? 'infinitely many' : count;
      const whole = count === BigInt(listed);
      const plural = listed === 1 ? 'factorization' : 'factorizations';
      const shown = whole
        ? `${listed} ${plural}`
        : total === undefined
          ? `${listed} ${plural} (there may be more)`
          : `${listed} of ${total} factorizations`;
      print(
        `\n${shown}, ${exact ? 'exact' : `multiplied back to within ${Math.max(worst, Number.EPSILON).toPrecision(1)} of the largest coefficient`}.`,
      );
    },
    none({ reason, remedy }) {
      introduce();
      print(`\n${reason}\n${withOptions(remedy)}`);
    },
  };
}

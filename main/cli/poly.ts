import { type Command, Option } from 'commander';
import type { Reading } from '../../core/algebra/constants.ts';
import { convert, type Polynomial, trim } from '../../core/algebra/polynomial.ts';
import { elementToJson, printPolynomial } from '../../core/algebra/print.ts';
import { readElementList, ringFor } from '../../core/algebra/read.ts';
import { type Ring, ringOf } from '../../core/algebra/ring.ts';
import { ALGEBRAS, type Algebra } from '../../core/algebra/tables.ts';
import { Failure } from '../../core/failure.ts';
import { evaluateRounded, evaluateTyped } from '../../core/mappings/evaluation-exact.ts';
import { type Interpolant, interpolate } from '../../core/mappings/interpolation.ts';
import { checkFinite, dividePolynomials, multiplyPolynomials, readSequence } from '../../core/mappings/sequences.ts';
import { doubles, rationals } from '../../core/numbers/field.ts';
import { parseRational, type Rational, rationalToNumber } from '../../core/numbers/rational.ts';
import { TOLERANCES } from '../../core/tolerances.ts';
import {
  algebraOption,
  csvOption,
  examples,
  headingsOf,
  isFile,
  jsonOption,
  type OutputOptions,
  printJson,
  printTable,
  printValues,
  readArgument,
  readElements,
  sideOption,
} from './element-arguments.ts';
import { note, print } from './output.ts';

interface Options extends OutputOptions {
  algebra: Algebra;
  side: 'left' | 'right';
  doubles?: boolean;
  at: string;
  values: string;
}

const { quaternion } = ALGEBRAS;
const FILES = `
A polynomial is a formula in t, or a .csv file with one coefficient on each line from the constant term up.
Formulas are computed exactly, and files in doubles.`;

const doublesOption = (): Option => new Option('--doubles', 'compute in doubles, also from formulas');

const rounded = (p: Polynomial<Rational>): Polynomial => checkFinite(convert(p, rationalToNumber));

const polynomialsOf = (readings: readonly Reading[]): Polynomial<Rational>[] =>
  readings.map(({ polynomial }) => polynomial);

function readFormulas(given: readonly string[], algebra: Algebra): Reading[] {
  return given.map((text, n) => readArgument(`Polynomial ${n + 1}`, text, (formula) => readSequence(formula, algebra)));
}

function readRounded(given: readonly string[], algebra: Algebra): Polynomial[] {
  const formulas = readFormulas(
    given.map((text) => (isFile(text) ? '0' : text)),
    algebra,
  );
  return given.map((text, n) =>
    isFile(text) ? trim(ringOf(algebra, doubles), readElements(text, algebra.units)) : rounded(formulas[n].polynomial),
  );
}

/** Runs `work` exactly, or in doubles where a file, a root, π or the option asks for that. */
function compute(
  given: string[],
  options: Options,
  work: <T>(ring: Ring<T>, polynomials: Polynomial<T>[]) => void,
): void {
  const { algebra } = options;
  if (options.doubles || given.some(isFile)) {
    work(ringOf(algebra, doubles), readRounded(given, algebra));
    return;
  }
  const readings = readFormulas(given, algebra);
  if (readings.some(({ irrational }) => irrational))
    work(ringOf(algebra, doubles), polynomialsOf(readings).map(rounded));
  else work(ringOf(algebra, rationals), polynomialsOf(readings));
}

const toJson = <T>(ring: Ring<T>, p: Polynomial<T>): string[][] => p.map((c) => elementToJson(ring, c));

function printResult<T>(ring: Ring<T>, p: Polynomial<T>, options: OutputOptions, more = {}): void {
  if (options.json) printJson({ exact: ring.field.exact, coefficients: toJson(ring, p), ...more });
  else if (options.csv)
    printTable(headingsOf(ring.algebra.units), convert(p.length ? p : [ring.zero], ring.field.toNumber));
  else print(printPolynomial(ring, p, 'text'));
}

function divide(dividend: string, divisor: string, options: Options): void {
  compute([dividend, divisor], options, (ring, [p, q]) => {
    const { quotient, remainder } = dividePolynomials(ring, p, q, options.side);
    if (options.json) {
      printJson({ exact: ring.field.exact, quotient: toJson(ring, quotient), remainder: toJson(ring, remainder) });
    } else {
      print(
        `quotient   ${printPolynomial(ring, quotient, 'text')}\nremainder  ${printPolynomial(ring, remainder, 'text')}`,
      );
    }
  });
}

/** A list of elements. A file's numbers count as the decimals that they are written as. */
function readList(option: string, given: string, algebra: Algebra): ReturnType<typeof readElementList> {
  if (!isFile(given)) return readArgument(option, given, (text) => readElementList(text, algebra));
  const elements = readElements(given, algebra.units).map((a) =>
    a.map((value) => parseRational(String(value)) as Rational),
  );
  return { elements, irrational: false };
}

function evaluateAt(given: string[], options: Options): void {
  const { at, side, algebra } = options;
  if (given.length > 1 && side === 'left') {
    throw new Failure('input', 'Only a one-sided polynomial has a side.', 'Leave out --side, or give one polynomial.');
  }
  const inDoubles = ringOf(algebra, doubles);
  if (options.doubles || [at, ...given].some(isFile)) {
    const points = isFile(at) ? readElements(at, algebra.units) : rounded(readList('--at', at, algebra).elements);
    printValues(inDoubles, evaluateRounded(algebra, readRounded(given, algebra), points, side), options);
    return;
  }
  const [readings, points] = [readFormulas(given, algebra), readList('--at', at, algebra)];
  const ring = ringFor(algebra, [...readings, points]);
  const values = evaluateTyped(ring, polynomialsOf(readings), points.elements, side);
  const exact = values.flatMap((value) => (value.exact ? [value.exact] : []));
  if (exact.length > 0) printValues(ring, exact, options);
  else {
    if (ring.field.exact) note('The exact values would be very long, so they are computed in doubles.');
    printValues(
      inDoubles,
      values.map(({ value }) => value),
      options,
    );
  }
}

function interpolateValues(options: Options): void {
  const lists = [readList('--at', options.at, quaternion), readList('--values', options.values, quaternion)];
  let result: Interpolant;
  try {
    result = interpolate(lists[0].elements, lists[1].elements);
  } catch (error) {
    if (options.json && error instanceof Failure && error.kind === 'impossible')
      printJson({ coefficients: null, reason: error.message });
    throw error;
  }
  const { exact, polynomial, error, ambiguity } = result;
  const more = { unique: !ambiguity, reason: ambiguity, error };
  if (exact) printResult(ringFor(quaternion, lists), exact, options, more);
  else printResult(ringOf(quaternion, doubles), polynomial, options, more);
  if (ambiguity) note(`${ambiguity} Other polynomials fit too; this one has the least degree.`);
  if (error <= TOLERANCES.zero) return;
  note(
    `In doubles the values are missed by ${error.toExponential(1)} of the largest. Use fewer points, or spread them evenly round a unit circle.`,
  );
  process.exitCode = 1;
}

export function register(program: Command): void {
  const poly = program
    .command('poly')
    .description('multiply, divide, evaluate and interpolate polynomials of high degree');
  poly
    .command('multiply')
    .description('the product of polynomials, in the order given')
    .argument('<polynomials...>')
    .addOption(algebraOption())
    .addOption(doublesOption())
    .addOption(jsonOption())
    .addOption(csvOption())
    .addHelpText(
      'after',
      `${FILES}\n${examples('poly multiply "t - i" "t - j" "t - k"', 'poly multiply p.csv q.csv --csv')}`,
    )
    .action((given: string[], options: Options) =>
      compute(given, options, (ring, factors) => printResult(ring, multiplyPolynomials(ring, factors), options)),
    );
  poly
    .command('divide')
    .description('quotient and remainder')
    .argument('<dividend>')
    .argument('<divisor>')
    .addOption(sideOption('where the divisor stands: quotient·divisor, or divisor·quotient'))
    .addOption(algebraOption())
    .addOption(doublesOption())
    .addOption(jsonOption())
    .addHelpText('after', `${FILES}\n${examples('poly divide "(t - i)(t - j)" "t - i" --side left')}`)
    .action(divide);
  poly
    .command('evaluate')
    .description('the values of Σ aₙXⁿ at elements; of Σ aₙXⁿbₙ for two polynomials, of Σ aₙXⁿbₙXⁿcₙ for three, …')
    .argument('<polynomials...>', 'the coefficients aₙ, then bₙ, cₙ, …')
    .requiredOption('--at <points>', 'elements separated by commas, or a .csv file')
    .addOption(sideOption('where the power stands: aₙXⁿ, or Xⁿaₙ'))
    .addOption(algebraOption())
    .addOption(doublesOption())
    .addOption(jsonOption())
    .addOption(csvOption())
    .addHelpText(
      'after',
      `${FILES}\n${examples('poly evaluate "t^2 + it + 1" --at "j, 1 + k"', 'poly evaluate "it^2 + t" "jt^2 + kt" --at "1 + j"', 'poly evaluate p.csv --at points.csv --csv')}`,
    )
    .action(evaluateAt);
  poly
    .command('interpolate')
    .description('the polynomial Σ aₙXⁿ of least degree that takes given values at given quaternions')
    .requiredOption('--at <points>', 'quaternions separated by commas, or a .csv file')
    .requiredOption('--values <values>', 'one for each point, given in the same way')
    .addOption(jsonOption())
    .addOption(csvOption())
    .addHelpText('after', examples('poly interpolate --at "i, j, 2k" --values "0, 0, 3"'))
    .action(interpolateValues);
}

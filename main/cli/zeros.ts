import type { Command } from 'commander';
import { IRRATIONAL_NOTE, type Reading } from '../../core/algebra/constants.ts';
import type { Polynomial } from '../../core/algebra/polynomial.ts';
import { printPolynomial } from '../../core/algebra/print.ts';
import { readFormula, ringFor } from '../../core/algebra/read.ts';
import type { Algebra } from '../../core/algebra/tables.ts';
import { type Rational, rationalToNumber } from '../../core/numbers/rational.ts';
import { readElement } from '../../core/zeros/elements.ts';
import { findZeros, withoutExactValues } from '../../core/zeros/index.ts';
import { newtonZero } from '../../core/zeros/newton.ts';
import { printValue, valueToJson } from '../../core/zeros/print.ts';
import { algebraOption, examples, jsonOption, printJson, readArgument } from './element-arguments.ts';
import { formulaArgument, note, print } from './output.ts';
import { printZeros, reportCompleteness, zeroToJson } from './zeros-output.ts';

interface Options {
  algebra: Algebra;
  from?: string;
  json?: boolean;
}

function printAll(algebra: Algebra, reading: Reading, json?: boolean): void {
  const found = findZeros(algebra, reading.polynomial);
  const { zeros, singular, companion, roots, complete } = reading.irrational ? withoutExactValues(found) : found;
  const ring = ringFor(algebra, [reading]);
  if (reading.irrational) note(IRRATIONAL_NOTE);
  reportCompleteness(found);
  if (json) {
    printJson({
      zeros: zeros.map((zero) => zeroToJson(algebra, zero)),
      complete,
      singular: singular.map((point) => valueToJson(algebra, point)),
      companion: companion?.map(ring.field.format),
      roots: roots.map(({ singular: _, ...root }) => root),
    });
    return;
  }
  printZeros(algebra, { zeros, complete });
  if (singular.length > 0) {
    print('\nSingular points, where the value is a zero divisor but not zero:');
    print(singular.map((point) => `  ${printValue(algebra, point, 'text')}`).join('\n'));
  }
  if (companion?.length === 0) print('\nThe companion polynomial vanishes: every real number is a singular point.');
  else if (companion) print(`\nCompanion polynomial: ${printPolynomial(ring, companion.map(ring.scalar), 'text')}`);
}

function printNewton(algebra: Algebra, p: Polynomial<Rational>, from: string, json?: boolean): void {
  const start = readArgument('--from', from, (text) => readElement(text, algebra));
  const { steps, residual, ...zero } = newtonZero(algebra, p, start.map(rationalToNumber));
  if (json) printJson({ value: valueToJson(algebra, zero), steps, residual });
  else
    print(
      `${printValue(algebra, zero, 'text')}\nNewton steps: ${steps}. Relative residual: ${residual.toExponential(1)}.`,
    );
}

export function register(program: Command): void {
  program
    .command('zeros')
    .description('all zeros and singular points of a polynomial Σ cₙtⁿ')
    .argument('<formula>', 'a polynomial in t; - reads it from standard input')
    .addOption(algebraOption())
    .option('--from <element>', 'find one zero instead, by Newton’s method from this start')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'zeros "(t^2 + 1)(t - 2 - j)"',
        'zeros "t^2 - (2 + i + 2j)" --algebra coquaternion --json',
        'zeros "t^3 + it + j" --from "1 + k"',
      ),
    )
    .action((formula: string, options: Options) => {
      const { algebra, from, json } = options;
      const reading = readFormula(formulaArgument(formula), algebra);
      if (from === undefined) printAll(algebra, reading, json);
      else printNewton(algebra, reading.polynomial, from, json);
    });
}

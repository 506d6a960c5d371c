import type { Command } from 'commander';
import type { Polynomial } from '../../core/algebra/polynomial.ts';
import { printPolynomial } from '../../core/algebra/print.ts';
import { readPolynomial } from '../../core/algebra/read.ts';
import { ringOf } from '../../core/algebra/ring.ts';
import { ALGEBRAS, type Algebra, type AlgebraName } from '../../core/algebra/tables.ts';
import { rationals } from '../../core/numbers/field.ts';
import { formatRational, type Rational, rationalToNumber } from '../../core/numbers/rational.ts';
import { readElement } from '../../core/zeros/elements.ts';
import { findZeros } from '../../core/zeros/index.ts';
import { newtonZero } from '../../core/zeros/newton.ts';
import { printValue, valueToJson } from '../../core/zeros/print.ts';
import { algebraOption, examples, jsonOption, printJson, readArgument } from './element-arguments.ts';
import { formulaArgument, print } from './output.ts';
import { printZeros, zeroToJson } from './zeros-output.ts';

interface Options {
  algebra: AlgebraName;
  from?: string;
  json?: boolean;
}

function printAll(algebra: Algebra, p: Polynomial<Rational>, json?: boolean): void {
  const { zeros, singular, companion, roots } = findZeros(algebra, p);
  if (json) {
    printJson({
      zeros: zeros.map((zero) => zeroToJson(algebra, zero)),
      singular: singular.map((point) => valueToJson(algebra, point)),
      companion: companion?.map(formatRational),
      roots: roots.map(({ singular: _, ...root }) => root),
    });
    return;
  }
  printZeros(algebra, zeros);
  if (singular.length > 0) {
    print('\nSingular points, where the value is a zero divisor but not zero:');
    print(singular.map((point) => `  ${printValue(algebra, point, 'text')}`).join('\n'));
  }
  const ring = ringOf(algebra, rationals);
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
      const algebra = ALGEBRAS[options.algebra];
      const p = readPolynomial(formulaArgument(formula), algebra);
      if (options.from === undefined) printAll(algebra, p, options.json);
      else printNewton(algebra, p, options.from, options.json);
    });
}

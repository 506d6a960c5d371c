import { type Command, Option } from 'commander';
import { printPolynomial } from '../../core/algebra/print.ts';
import { readFormula } from '../../core/algebra/read.ts';
import { ringOf } from '../../core/algebra/ring.ts';
import type { Algebra } from '../../core/algebra/tables.ts';
import type { Checked } from '../../core/factor/check.ts';
import { type Range, restrict } from '../../core/factor/cofactors/range.ts';
import { type ReadMotion, readMotion, roundingNotes, roundingOptions } from '../../core/factor/dual/rounding.ts';
import { type Factorizations, factorize } from '../../core/factor/factorize.ts';
import { sampleValues } from '../../core/factor/methods/classes.ts';
import { Failure } from '../../core/failure.ts';
import { checkLimit } from '../../core/limits.ts';
import { rationals } from '../../core/numbers/field.ts';
import { parseRational, type Rational } from '../../core/numbers/rational.ts';
import { algebraOption } from './element-arguments.ts';
import { type Entry, jsonReport, type Report, textReport } from './factor-report.ts';
import { formulaArgument, note } from './output.ts';
import { count, number, pair } from './values.ts';

interface Flags {
  algebra: Algebra;
  all?: boolean;
  limit: number;
  cofactor?: 'real' | 'quaternion';
  anyFactors?: boolean;
  range?: Range;
  parameters?: Rational[];
  json?: boolean;
}

const DEFAULT_LIMIT = 10_000;
/** With `--all`, a family is shown by its first member and this many more. */
const FURTHER_SAMPLES = 2;

/** Like `numbers`, but 1/3 stays exact. */
const fractions = (text: string): Rational[] =>
  text.split(',').map((word) => {
    const value = number(word);
    return (word.includes('/') && parseRational(word.trim())) || (parseRational(String(value)) ?? rationals.zero);
  });

/** What is to be listed: each factorization, and the chosen member or a few samples of each family. */
function* entriesOf({ first, all: every }: Factorizations, { all, parameters }: Flags): Generator<Entry> {
  for (const factorization of all ? every : [first]) {
    const family = factorization.family?.();
    if (!family || !parameters) yield { ...factorization, values: family?.values };
    if (!family) continue;
    const size = family.values.length;
    const samples = Array.from({ length: all ? FURTHER_SAMPLES : 0 }, (_, n) => sampleValues(size, n + 1));
    const seen = new Set(parameters ? [] : [family.values.map(rationals.format).join()]);
    for (const values of parameters ? [family.values.map((_, n) => parameters[n] ?? rationals.zero)] : samples) {
      const key = values.map(rationals.format).join();
      const member: Checked | undefined = seen.has(key) ? undefined : family.member(values);
      seen.add(key);
      if (member) yield { ...member, values };
    }
  }
}

function checkParameters({ first }: Factorizations, { all, parameters }: Flags): void {
  if (!parameters || (all && !first.family)) return;
  const family = first.family?.();
  if (!family) throw new Failure('input', 'This factorization has no parameters.', 'Leave out --parameters.');
  if (parameters.length > family.values.length) {
    throw new Failure(
      'input',
      `The family has ${family.values.length} parameters, not ${parameters.length}.`,
      'Give no more than that.',
    );
  }
  if (!family.member(parameters))
    throw new Failure('input', 'The family has no member at these values.', 'Change one a little.');
}

function list(result: Factorizations, report: Report, flags: Flags): void {
  let [listed, exact, infinite] = [0, true, result.count === 'infinite'];
  let remark: string | undefined;
  report.begin(result);
  try {
    for (const entry of entriesOf(result, flags)) {
      if (listed === flags.limit) {
        remark = `Stopped at the limit of ${listed}. Raise --limit to list more.`;
        break;
      }
      report.entry(entry, listed++);
      exact &&= entry.exact;
      infinite ||= entry.values !== undefined;
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    remark = `There may be more factorizations. ${error.reason}`;
  }
  if (flags.all && result.partial)
    remark ??= 'There may be more factorizations: in this algebra the search is not complete.';
  const whole = flags.all && !remark;
  report.end({ listed, exact, count: infinite ? 'infinite' : (result.count ?? (whole ? BigInt(listed) : undefined)) });
  if (remark) note(remark);
}

function run(formula: string, flags: Flags): void {
  checkLimit('factorizations', flags.limit, 'Lower --limit.');
  const { algebra, cofactor, anyFactors } = flags;
  const reading: ReadMotion = (anyFactors ? readFormula : readMotion)(formulaArgument(formula), algebra);
  const { polynomial: typed, moved, irrational } = reading;
  const restricted = flags.range && restrict(algebra, typed, flags.range);
  const polynomial = restricted?.polynomial ?? typed;
  for (const line of roundingNotes(reading)) note(line);
  if (restricted) {
    const ring = ringOf(algebra, rationals);
    note(
      `To cover the range, t was replaced by (${printPolynomial(ring, restricted.numerator.map(ring.scalar), 'text')})/(t² + 1).`,
    );
  }
  const report = (flags.json ? jsonReport : textReport)({ algebra, polynomial, moved, irrational, restricted });
  try {
    const result = factorize(algebra, polynomial, { cofactor, anyFactors, ...roundingOptions(reading) });
    checkParameters(result, flags);
    list(result, report, flags);
  } catch (error) {
    if (!(error instanceof Failure) || error.kind === 'input' || error.kind === 'limit') throw error;
    report.none(error);
    process.exitCode = error.kind === 'impossible' ? 1 : 3;
  }
}

export function register(program: Command): void {
  program
    .command('factor')
    .description('factorize a polynomial into linear factors, or say why that cannot be done')
    .argument('<formula>', 'a polynomial in t; - reads it from standard input')
    .addOption(algebraOption().default(undefined).makeOptionMandatory())
    .option('--all', 'list every factorization, and samples of each family')
    .option('--limit <count>', 'stop --all after this many', count, DEFAULT_LIMIT)
    .addOption(
      new Option(
        '--cofactor <kind>',
        'if need be, multiply first: real keeps the motion, quaternion the origin’s path',
      ).choices(['real', 'quaternion']),
    )
    .option('--any-factors', 'let dual factors slide along their axes (vertical Darboux motions)')
    .option('--range <a,b>', 'factorize only this range of t, run through there and back', pair)
    .option('--parameters <a,b,…>', 'pick the member of a family', fractions)
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      `
Exit status: 0 factorized, 1 proved impossible, 2 bad input, 3 undecided.

Examples:
  linkwright factor "t^2 - (2i + j + 2)t + 2i + j + 2k + 1" --algebra quaternion --all
  linkwright factor "t^2 + 1 - eps(jt + i)" --algebra dual --parameters 1,1/2
  linkwright factor "t^2 + 1 + eps i" --algebra dual --cofactor real
  linkwright factor "t^2 + eps i" --algebra dual --range 1,2 --cofactor real
  linkwright factor "(t - e12 - e3)(t - 1 - 2e12 + e13)" --algebra "Cl(2,0,1)" --all`,
    )
    .action(run);
}

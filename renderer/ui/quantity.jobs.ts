import { interpret } from '../../core/algebra/formula.ts';
import { parseFormula } from '../../core/algebra/parse.ts';
import { rationalToNumber } from '../../core/numbers/rational.ts';
import { toRadians } from '../../core/numbers/vector.ts';

const FUNCTIONS: Record<string, (value: number) => number> = {
  sqrt: Math.sqrt,
  sin: (degrees) => Math.sin(toRadians(degrees)),
  cos: (degrees) => Math.cos(toRadians(degrees)),
  tan: (degrees) => Math.tan(toRadians(degrees)),
};

/** The value of an arithmetic expression. Angles are degrees. */
export function calculate(text: string): number {
  const evaluate = (formula: ReturnType<typeof parseFormula>): number =>
    interpret<number>(formula, {
      number: rationalToNumber,
      symbol: () => Math.PI,
      call: (name, argument) => FUNCTIONS[name](evaluate(argument)),
      add: (a, b) => a + b,
      negate: (a) => -a,
      multiply: (a, b) => a * b,
      divide: (a, b) => a / b,
      power: (a, b) => a ** b,
    });
  return evaluate(parseFormula(text, { symbols: ['π'], functions: Object.keys(FUNCTIONS) }));
}

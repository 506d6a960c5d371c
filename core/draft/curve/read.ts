import { type Formula, interpret, type Semantics, wholePower } from '../../algebra/formula.ts';
import { parseFormulas } from '../../algebra/parse.ts';
import { Failure } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import { integerSquareRoot } from '../../numbers/extended.ts';
import { rationals } from '../../numbers/field.ts';
import {
  parseRational,
  type Rational,
  rational,
  rationalFromNumber,
  rationalToNumber,
} from '../../numbers/rational.ts';
import { add, bounded, constant, degreeOf, divide, multiply, negate, type Quotient, quotient } from './quotient.ts';

/** An angle this near to a whole number of quarter turns is one, and keeps its exact tangent. */
const WHOLE_QUARTER = 1e-14;
const VOCABULARY = { symbols: ['t', 'a', 'θ', 'π'], functions: ['sin', 'cos', 'tan', 'sqrt'] };
const ONE = constant(rationals.one);
const VARIABLE = quotient([rationals.zero, rationals.one]);
const LOWER = 'Use lower powers or multiples, or draw the curve as a trace.';

export interface Curve {
  /** Rational in `t`; an angle is `2·atan(t)`. */
  coordinates: Quotient[];
  /** The name of the angle, if the curve is written in one alone. */
  angle?: string;
}

/** Which names the formula has used so far, in sines and cosines and outside them. */
interface Uses {
  angles: Set<string>;
  parameter: boolean;
}

type Direction = readonly [cosine: Quotient, sine: Quotient];

function refuse(reason: string, remedy: string): never {
  throw new Failure('input', reason, remedy);
}

const asNumber = (value: Quotient): Rational | undefined =>
  degreeOf(value) === 0 ? (value.top[0] ?? rationals.zero) : undefined;

function checkedDivide(a: Quotient, b: Quotient): Quotient {
  return b.top.length > 0 ? bounded(divide(a, b)) : refuse('This divides by zero.', 'Change the denominator.');
}

/** The direction of twice the angle whose tangent this is. It has length 1 exactly, so a circle stays a circle. */
function directionOf(tangent: Quotient): Direction {
  const square = multiply(tangent, tangent);
  return [divide(add(ONE, negate(square)), add(ONE, square)), divide(add(tangent, tangent), add(ONE, square))];
}

const turned = ([c, s]: Direction, [d, t]: Direction): Direction => [
  add(multiply(c, d), negate(multiply(s, t))),
  add(multiply(c, t), multiply(s, d)),
];

/** A fraction for the tangent of half an angle: infinite for a half turn, and exact for the other quarter turns. */
export function halfTangent(radians: number): Rational | undefined {
  const quarters = (2 * radians) / Math.PI;
  if (Math.abs(quarters - Math.round(quarters)) > WHOLE_QUARTER)
    return parseRational(Math.tan(radians / 2).toPrecision(16));
  return [rationals.zero, rationals.one, undefined, rational(-1)].at(Math.round(quarters) % 4);
}

function directionAt({ top, bottom }: Quotient): Direction {
  const [phase = rationals.zero, multiple = rationals.zero] = top;
  if (top.length > 2 || bottom.length > 1 || multiple.d !== 1n) {
    refuse('A sine or cosine must be of a whole multiple of the angle.', 'For a/2, double every angle of the formula.');
  }
  const count = Math.abs(Number(multiple.n));
  checkLimit('curveDegree', 2 * count, LOWER);
  checkLimit('coordinate', Math.abs(rationalToNumber(phase)), 'Use a smaller angle.');
  const none = constant(rationals.zero);
  const tangent = halfTangent(rationalToNumber(phase));
  const step = directionOf(multiple.n < 0n ? negate(VARIABLE) : VARIABLE);
  const turning = wholePower<Direction>(step, count, [ONE, none], turned);
  return turned(turning, tangent ? directionOf(constant(tangent)) : [negate(ONE), none]);
}

function squareRoot(argument: Quotient): Quotient {
  const value = asNumber(argument) ?? refuse('A root of the variable is not rational.', 'Draw the curve as a trace.');
  if (value.n < 0n) refuse('This is the root of a negative number.', 'Change its sign.');
  // Sixty binary digits beyond the fraction's own; a rational root comes out exactly.
  return constant(rational(integerSquareRoot((value.n * value.d) << 120n), value.d << 60n));
}

function power(base: Quotient, exponent: Quotient): Quotient {
  const value = asNumber(exponent);
  if (value?.d !== 1n) refuse('An exponent must be a whole number.', 'Write one such as t^2.');
  const count = Math.abs(Number(value.n));
  if (degreeOf(base) > 0) checkLimit('curveDegree', degreeOf(base) * count, LOWER);
  else checkLimit('digits', Math.floor(count / 4), LOWER);
  return wholePower(value.n < 0n ? checkedDivide(ONE, base) : base, count, ONE, (a, b) => bounded(multiply(a, b)));
}

/** Inside a sine or cosine the variable is the angle, and outside it is `t`. */
function semanticsOf(uses: Uses, inside: boolean): Semantics<Quotient> {
  function symbol(name: string): Quotient {
    if (name === 'π') return constant(rationalFromNumber(Math.PI));
    if (inside) uses.angles.add(name);
    else if (name === 't') uses.parameter = true;
    if (uses.angles.size > 1) refuse('The formula has two angles.', 'Use a in every sine and cosine.');
    if (!inside && (name !== 't' || uses.angles.has('t'))) {
      refuse(`The angle ${name} stands outside a sine or cosine, so the curve is not rational.`, 'Draw it as a trace.');
    }
    if (inside && name === 't' && uses.parameter) {
      refuse('t stands both inside and outside a sine or cosine, so the curve is not rational.', 'Draw it as a trace.');
    }
    return VARIABLE;
  }

  function call(name: string, argument: Formula): Quotient {
    if (name === 'sqrt') return squareRoot(interpret(argument, semanticsOf(uses, inside)));
    const angle = interpret(argument, semanticsOf(uses, true));
    if (inside && degreeOf(angle) > 0) refuse('A sine of a sine is not rational.', 'Draw the curve as a trace.');
    const [cosine, sine] = directionAt(angle);
    return name === 'tan' ? checkedDivide(sine, cosine) : name === 'sin' ? sine : cosine;
  }

  return {
    number: constant,
    symbol,
    call,
    add: (a, b) => bounded(add(a, b)),
    negate,
    multiply: (a, b) => bounded(multiply(a, b)),
    divide: checkedDivide,
    power,
  };
}

/** Reads a curve's coordinates exactly. Only π, roots and constant angles are rounded, to a double's digits or more. */
export function readCurve(formula: string): Curve {
  const uses: Uses = { angles: new Set(), parameter: false };
  const parts = parseFormulas(formula, VOCABULARY);
  if (parts.length > 3) {
    refuse(`The curve has ${parts.length} coordinates.`, 'Give two or three, and write decimals with a point.');
  }
  const coordinates = parts.map((part) => interpret(part, semanticsOf(uses, false)));
  return { coordinates, angle: uses.parameter ? undefined : [...uses.angles][0] };
}

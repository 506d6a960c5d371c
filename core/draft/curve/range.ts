import { Failure } from '../../failure.ts';
import { checkLimit } from '../../limits.ts';
import { rationals } from '../../numbers/field.ts';
import { parseRational, type Rational, rationalToNumber } from '../../numbers/rational.ts';
import { trim } from '../../numbers/real-polynomial.ts';
import { toDegrees, toRadians } from '../../numbers/vector.ts';
import { type Quotient, quotient } from './quotient.ts';
import { type Curve, halfTangent } from './read.ts';

/** Values of `t`, or degrees of the angle for a curve that is written in one. */
export type Range = readonly [number, number];

/** The share of a gap between two poles that an offered range keeps clear at each end. */
const MARGIN = 0.25;

const brief = (value: number): number => Number(value.toPrecision(3));

export function checkRange({ angle }: Curve, [from, to]: Range): void {
  const example = angle ? `Give degrees of ${angle}, such as 0,180.` : 'Give values of t, such as -1,1.';
  if (!(from < to)) throw new Failure('input', 'A range must run from a lower value to a higher one.', example);
  checkLimit('coordinate', Math.max(-from, to), 'Give a shorter range.');
  if (angle && to - from >= 360) {
    throw new Failure('input', 'This range is a whole turn or more.', 'Leave it out to draw the whole curve.');
  }
}

/** The two ends as values of `t`; undefined stands for infinity. */
const endsOf = ({ angle }: Curve, range: Range): (Rational | undefined)[] =>
  range.map((value) => (angle ? halfTangent(toRadians(value)) : parseRational(String(value))));

export function strokeOf(curve: Curve, range: Range): Range {
  const [from, to] = endsOf(curve, range).map((end) => (end ? rationalToNumber(end) : Number.POSITIVE_INFINITY));
  return [from, to];
}

/** `t` as a function of `s` that swings from one end of the range to the other while `s` rises from 0, and back. */
export function swingThrough(curve: Curve, range: Range): Quotient {
  const { zero, one, negate } = rationals;
  const [from, to] = endsOf(curve, range).map((end, n) => {
    const half = toRadians(range[n]) / 2;
    // As a pair of sine and cosine an end has a sign, which tells the two arcs between the ends apart.
    const flipped = curve.angle !== undefined && (end ? Math.cos(half) : Math.sin(half)) < 0;
    return (end ? [end, one] : [one, zero]).map((value) => (flipped ? negate(value) : value));
  });
  return quotient(trim(rationals, [from[0], zero, to[0]]), trim(rationals, [from[1], zero, to[1]]));
}

/** A value of `t` in the curve's own words, such as "t = 2" or "a = 90°". */
export function placeOn({ angle }: Curve, t: number): string {
  return angle ? `${angle} = ${brief(toDegrees(2 * Math.atan(t)))}°` : `t = ${Number.isFinite(t) ? brief(t) : '∞'}`;
}

/** A range between two of the values of `t` that are `barred`, as near to 0 as may be, where `isGood` holds. */
export function rangeAvoiding(
  curve: Curve,
  barred: readonly number[],
  isGood: (t: number) => boolean,
): Range | undefined {
  const own = (t: number): number => (curve.angle ? toDegrees(2 * Math.atan(t)) : t);
  const stops = [...new Set(barred.map(own).filter(Number.isFinite))].sort((a, b) => a - b);
  const reach = (stop: number): number => 4 * Math.max(1, Math.abs(stop));
  const [first = 0, last = 0] = [stops[0], stops.at(-1)];
  const ends = curve.angle
    ? [last - 360, ...stops]
    : stops.length
      ? [first - reach(first), ...stops, last + reach(last)]
      : [-2, 2];
  const gaps = ends.slice(1).map((to, n): Range => {
    const margin = MARGIN * (to - ends[n]);
    const unit = 10 ** Math.floor(Math.log10(margin / 2));
    const round = (value: number): number => Number((Math.round(value / unit) * unit).toPrecision(15));
    return [round(ends[n] + margin), round(to - margin)];
  });
  const middle = ([from, to]: Range): number => (from + to) / 2;
  return gaps
    .filter((gap) => isGood(curve.angle ? Math.tan(toRadians(middle(gap)) / 2) : middle(gap)))
    .sort((a, b) => Math.abs(middle(a)) - Math.abs(middle(b)) || b[0] - a[0])[0];
}

import { convert } from '../algebra/polynomial.ts';
import type { Element } from '../algebra/ring.ts';
import { isDual, kernelOf } from '../factor/arithmetic/kernel.ts';
import type { Checked } from '../factor/check.ts';
import type { Factorization, Factorizations, Family } from '../factor/factorize.ts';
import { realToNumber } from '../numbers/extended.ts';
import { seededRandom } from '../numbers/random.ts';
import { rational, rationalToNumber } from '../numbers/rational.ts';
import { add, scale, subtract, type Vector } from '../numbers/vector.ts';
import { type Motion, type MotionFamily, single, type Timing } from './motion.ts';

/** The `h₁ … hₙ` of a factorization, in doubles. */
type FactorSequence = readonly Element[];

/** Up to this many factors, two members of a family can close a loop with one degree of freedom. */
const LONGEST_LOOP = 3;
const PARAMETER_REACH = 3;
const STARTS = 12;
/** Random starts lie by turns near the listed member and further out. */
const START_REACHES = [0.6, 1.5];
/** Values are rounded to this fraction before they enter exact arithmetic. */
const GRAIN = 4096;
/** Split quaternions: the factorizations that are looked through for other pairings of the norm's real roots. */
const PAIRINGS_SOUGHT = 120;

const inDoubles = ({ factors }: Checked): FactorSequence => convert(factors, realToNumber);

/** The members of a family in doubles. Those of a dual motion differ in their dual parts only, and linearly. */
function membersOf(
  family: Family,
  base: FactorSequence,
  linear: boolean,
): (values: Vector) => FactorSequence | undefined {
  function exactly(values: Vector): FactorSequence | undefined {
    const member = family.member(values.map((value) => rational(Math.round(value * GRAIN), GRAIN)));
    return member && inDoubles(member);
  }
  if (!linear) return exactly;
  const directions = family.values.map((_, m) => {
    const member = exactly(family.values.map((_, n) => Number(m === n))) ?? base;
    return member.map((h, n) => subtract(h, base[n]));
  });
  return (values) => base.map((h, n) => directions.reduce((sum, steps, m) => add(sum, scale(steps[n], values[m])), h));
}

/** One factorization for each other way to pair the norm's real roots; the nearer the disc's centre, the earlier. */
export function otherPairings({ ring, count, all }: Factorizations, chosen: Factorization): FactorSequence[] {
  if (count !== undefined) return [];
  const { inner } = kernelOf(ring.algebra);
  const pairingOf = (sequence: FactorSequence): string =>
    sequence
      .map((h) => `${h[0].toPrecision(9)} ${inner(h, h).toPrecision(9)}`)
      .sort()
      .join();
  const found = new Map<string, FactorSequence>();
  let seen = 0;
  for (const factorization of all) {
    const sequence = inDoubles(factorization);
    if (!found.has(pairingOf(sequence))) found.set(pairingOf(sequence), sequence);
    if (++seen === PAIRINGS_SOUGHT) break;
  }
  found.delete(pairingOf(inDoubles(chosen)));
  const inwardness = (sequence: FactorSequence): number =>
    sequence.reduce((sum, h) => sum + inner(h.with(0, 0), h.with(0, 0)) / (h[1] ** 2 + h[2] ** 2 + h[3] ** 2), 0);
  return [...found.values()].sort((a, b) => inwardness(b) - inwardness(a));
}

/** The motions that start from one factorization. `turn` brings each element into the geometry's own coordinates. */
export function familyOf(
  { ring, leading }: Factorizations,
  chosen: Factorization,
  others: readonly FactorSequence[],
  timing: Timing,
  turn: (h: Element) => Element,
): MotionFamily {
  const motionOf = (factors: FactorSequence, more: readonly FactorSequence[]): Motion => ({
    ...timing,
    leading: turn(leading.map(rationalToNumber)),
    factors: factors.map(turn),
    others: more.map((sequence) => sequence.map(turn)),
  });
  const base = inDoubles(chosen);
  const family = chosen.family?.();
  if (!family) return single(motionOf(base, others));

  const member = membersOf(family, base, isDual(ring.algebra));
  const size = family.values.length;
  const legs = base.length <= LONGEST_LOOP ? ['', 'second leg '] : [''];
  const parameters = legs.flatMap((leg) =>
    family.values.map((_, n) => ({
      name: `${leg}${size > 26 ? `p${n + 1}` : String.fromCharCode(97 + n)}`,
      min: -PARAMETER_REACH,
      max: PARAMETER_REACH,
    })),
  );
  const random = seededRandom(3);
  const own = legs.flatMap((_, leg) =>
    family.values.map((value, n) => rationalToNumber(value) + (leg && n === 0 ? 1 : 0)),
  );
  const starts = Array.from({ length: STARTS - 1 }, (_, n) =>
    parameters.map(() => (2 * random() - 1) * START_REACHES[n % 2]),
  );
  return {
    parameters,
    starts: [own.map((value) => Math.max(-PARAMETER_REACH, Math.min(PARAMETER_REACH, value))), ...starts],
    motion(values) {
      const [first, ...second] = legs.map((_, leg) => member(values.slice(leg * size, (leg + 1) * size)));
      return first && motionOf(first, [...second.filter((sequence) => sequence !== undefined), ...others]);
    },
  };
}

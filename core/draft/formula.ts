import type { Element } from '../algebra/ring.ts';
import type { ExactPolynomial } from '../factor/arithmetic/exact-polynomials.ts';
import type { Factorization, Factorizations } from '../factor/factorize.ts';
import { Failure } from '../failure.ts';
import type { Geometry } from '../geometry/geometry.ts';
import { checkLimit } from '../limits.ts';
import { largestSize, reals, realToNumber } from '../numbers/extended.ts';
import { type Rational, rationalFromNumber, rationalToNumber } from '../numbers/rational.ts';
import { evaluate } from '../numbers/real-polynomial.ts';
import { cross, dot, length, normalize, perpendicular, scale, subtract } from '../numbers/vector.ts';
import type { MotionDraft } from './draft.ts';
import { type FactoredMotion, factorTypedMotion, readTypedMotion } from './formula-factors.ts';
import { familyOf, otherPairings } from './formula-families.ts';
import type { DraftContext, Drafted, Expectation, Motion, MotionFamily } from './motion.ts';

/** Choices of a cofactor's axes that the search gets to compare. */
const VARIANTS = 3;
/** Where the linkage is checked, in units of the spread of its joints' norms about their centre. */
const CHECKED_AT = [-6.1, -2.3, -1.17, -0.59, -0.13, 0.31, 0.79, 1.43, 3.7];
/** Nearer than this to a zero divisor, a pose is too ill-conditioned to be checked. */
const LEAST_NORM_SHARE = 1e-3;

/** A direction that makes a smaller sine than this with the axis is too near it to give the x axis. */
const LEAST_SINE = 0.1;

/** Takes `axis` to z, keeping i, j, k in their cyclic order, and clears what rounding left outside the plane. */
function turnIntoPlane(axis?: readonly Rational[]): (h: Element) => Element {
  if (!axis) return (h) => h;
  const z = normalize(axis.map(rationalToNumber));
  const next = [z[2], z[0], z[1]];
  const across = subtract(next, scale(z, dot(next, z)));
  const x = length(across) > LEAST_SINE ? normalize(across) : perpendicular(z);
  const y = cross(z, x);
  return (h) => [h[0], 0, 0, dot(h.slice(1, 4), z), 0, dot(h.slice(5), x), dot(h.slice(5), y), 0];
}

/** The formula's own value at `t`, scaled so that its largest primal coordinate is 1. */
function poseAt(p: ExactPolynomial, t: number): number[] {
  const field = reals(256);
  const value = p[0].map((_, unit) =>
    evaluate(
      field,
      p.map((c) => c[unit]),
      field.approximate(rationalFromNumber(t)),
    ),
  );
  const largest = largestSize(field, value.slice(0, 4));
  return value.map((part) => (field.sign(largest) ? realToNumber(field.divide(part, largest)) : 0));
}

function expectationsOf(
  p: ExactPolynomial,
  { factors, substitution }: Motion,
  geometry: Geometry,
  turn: (h: Element) => Element,
  pathOnly: boolean,
): Expectation[] {
  const centre = factors.reduce((sum, h) => sum + h[0], 0) / factors.length;
  const rate = (h: Element): number => Math.abs(h[0] - centre) + Math.sqrt(Math.abs(geometry.norm(h.with(0, 0))));
  const spread = factors.reduce((sum, h) => sum + rate(h), 0) / factors.length || 1;
  const at = (coefficients: readonly number[], s: number): number =>
    coefficients.reduceRight((sum, c) => sum * s + c, 0);
  const rated = CHECKED_AT.map((offset) => {
    const s = centre + spread * offset;
    const t = substitution ? at(substitution.numerator, s) / at(substitution.denominator, s) : s;
    const pose = Number.isFinite(t) ? turn(poseAt(p, t)) : geometry.identity.map(() => 0);
    return { s, pose, share: Math.abs(geometry.norm(pose)) };
  });
  const least = Math.min(LEAST_NORM_SHARE, Math.max(...rated.map(({ share }) => share)) / 10);
  return rated
    .filter(({ share }) => share > least)
    .map(({ s, pose }) => (pathOnly ? { s, point: geometry.movePoint(pose, geometry.origin) } : { s, pose }));
}

function nth({ all }: Factorizations, index: number): Factorization {
  checkLimit('factorizations', index + 1, 'Choose an earlier factorization.');
  let listed = 0;
  for (const factorization of all) if (listed++ === index) return factorization;
  throw new Failure('input', `There is no factorization ${index + 1}.`, `Choose 1 to ${listed}.`, undefined, {
    label: 'Let the search choose',
    draft: { factorization: undefined },
  });
}

/** The motion of a typed polynomial. Where its factorizations form a family, that family's parameters are free. */
export function draftMotion(draft: MotionDraft, { geometry }: DraftContext): Drafted {
  const typed = readTypedMotion(draft, geometry);
  const turn = turnIntoPlane(typed.axis);
  const factored = (variant?: number): FactoredMotion => factorTypedMotion(typed, draft, geometry, variant);
  function familyFor({ result, timing, notes }: FactoredMotion): MotionFamily {
    const ordered = draft.factorization !== undefined;
    const chosen = draft.factorization ? nth(factored().result, draft.factorization) : result.first;
    return { ...familyOf(result, chosen, otherPairings(result, chosen), timing, turn), ordered, notes };
  }
  const first = factored();
  const { cofactor, count, ring } = first.result;
  const freeAxes = cofactor && count === 'infinite' && !typed.axis && draft.factorization === undefined;
  const variants = Array.from({ length: freeAxes ? VARIANTS - 1 : 0 }, (_, n) => factored(n + 1));
  const pathOnly = cofactor !== undefined && !cofactor.every(ring.isReal);
  return {
    families: [first, ...variants].map(familyFor),
    notes: typed.notes,
    expectations: (motion) => expectationsOf(typed.reduced, motion, geometry, turn, pathOnly),
  };
}

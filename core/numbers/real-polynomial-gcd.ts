import { rationals } from './field.ts';
import { gcd, rational } from './rational.ts';
import { derivative, divide, exactQuotient, monic, primitive, type RealPolynomial } from './real-polynomial.ts';

/** Products of two residues stay exact in a double below this. */
const MODULUS_BOUND = 2 ** 26;

function primeBelow(bound: number): number {
  for (let candidate = bound - 1 - (bound % 2); ; candidate -= 2) {
    let divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
    if (divisor * divisor > candidate) return candidate;
  }
}

const primes: number[] = [];

function inverseModulo(value: number, prime: number): number {
  // Euclid's algorithm, which keeps a ≡ x·value and b ≡ y·value.
  // biome-ignore format: two rows of one matrix
  let a = value, x = 1, b = prime, y = 0;
  while (b !== 0) {
    const quotient = Math.floor(a / b);
    const rest = a - quotient * b;
    const weight = x - quotient * y;
    a = b;
    x = y;
    b = rest;
    y = weight;
  }
  return (x + prime) % prime;
}

/** Euclid's algorithm on residues. The result is monic. */
function gcdModulo(first: number[], second: number[], prime: number): number[] {
  let [p, q] = [first, second];
  while (q.length > 0) {
    if (q.length === 1) return [1];
    const inverse = inverseModulo(q[q.length - 1], prime);
    while (p.length >= q.length) {
      const [weight, shift] = [prime - ((p[p.length - 1] * inverse) % prime), p.length - q.length];
      for (let n = 0; n < q.length; n++) p[n + shift] = (p[n + shift] + weight * q[n]) % prime;
      while (p.at(-1) === 0) p.pop();
    }
    [p, q] = [q, p];
  }
  const inverse = inverseModulo(p[p.length - 1], prime);
  return p.map((c) => (c * inverse) % prime);
}

/** Joins images modulo many primes until they stop changing and divide both: Euclid over fractions would explode. */
function integerGcd(p: readonly bigint[], q: readonly bigint[]): bigint[] {
  const leading = gcd(p[p.length - 1], q[q.length - 1]);
  let [known, modulus] = [[] as bigint[], 1n];
  for (let index = 0; ; index++) {
    primes[index] ??= primeBelow(primes[index - 1] ?? MODULUS_BOUND);
    const [prime, big] = [primes[index], BigInt(primes[index])];
    const residue = (c: bigint): number => (Number(c % big) + prime) % prime;
    if (residue(p[p.length - 1]) === 0 || residue(q[q.length - 1]) === 0) continue;
    const image = gcdModulo(p.map(residue), q.map(residue), prime);
    if (image.length === 1) return [1n];
    if (known.length > 0 && image.length > known.length) continue;
    if (image.length !== known.length) [known, modulus] = [image.map(() => 0n), 1n];
    const [inverse, scale] = [inverseModulo(residue(modulus), prime), residue(leading)];
    const steps = image.map((c, n) => (((c * scale + prime - residue(known[n])) % prime) * inverse) % prime);
    known = known.map((c, n) => c + modulus * BigInt(2 * steps[n] > prime ? steps[n] - prime : steps[n]));
    modulus *= big;
    if (steps.some((step) => step !== 0)) continue;
    const candidate = primitive(known.map((c) => rational(c)));
    if (exactQuotient(p, candidate) && exactQuotient(q, candidate)) return candidate;
  }
}

/** The monic greatest common divisor; zero (empty) only if all are. */
export function polynomialGcd(...polynomials: readonly RealPolynomial[]): RealPolynomial {
  let common: bigint[] = [];
  for (const p of polynomials) {
    if (p.length > 0 && common.length !== 1) common = common.length ? integerGcd(common, primitive(p)) : primitive(p);
  }
  return common.map((c) => rational(c, common[common.length - 1]));
}

/** Monic, pairwise coprime polynomials with simple roots, whose powers multiply to `p` up to a constant. */
export function squareFreeParts(p: RealPolynomial): { part: RealPolynomial; multiplicity: number }[] {
  if (p.length < 2) return [];
  const parts: { part: RealPolynomial; multiplicity: number }[] = [];
  let repeated = polynomialGcd(p, derivative(rationals, p));
  if (repeated.length === 1) return [{ part: monic(rationals, p), multiplicity: 1 }];
  let roots = divide(rationals, monic(rationals, p), repeated).quotient;
  for (let multiplicity = 1; roots.length > 1; multiplicity++) {
    const higher = polynomialGcd(roots, repeated);
    if (higher.length < roots.length) parts.push({ part: divide(rationals, roots, higher).quotient, multiplicity });
    repeated = divide(rationals, repeated, higher).quotient;
    roots = higher;
  }
  return parts;
}

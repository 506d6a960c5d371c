import { integerSquareRoot } from '../../numbers/extended.ts';

const SMALL = 1_000_000n;
const MOST_TRIES = 5_000;
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n];

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === '1' ? base : 1n)) % modulus;
  return result;
}

/** Sure to succeed on small sums of two squares, and likely to on a prime 4k + 1 or its double (Hermite and Serret). */
function twoSquares(n: bigint): [bigint, bigint] | undefined {
  const completed = (a: bigint): [bigint, bigint] | undefined => {
    const b = integerSquareRoot(n - a * a);
    return a * a + b * b === n ? [a, b] : undefined;
  };
  if (n < SMALL) {
    for (let a = integerSquareRoot(n); a >= 0n && 2n * a * a >= n; a--) if (completed(a)) return completed(a);
    return undefined;
  }
  if (n % 4n === 2n) {
    const half = twoSquares(n / 2n);
    return half && [half[0] + half[1], half[0] - half[1]];
  }
  for (const witness of n % 4n === 1n ? WITNESSES : []) {
    let [a, b] = [n, powerModulo(witness, n / 4n, n)];
    if ((b * b) % n === 1n) continue;
    if ((b * b) % n !== n - 1n) break;
    while (b * b > n) [a, b] = [b, a % b];
    return completed(b);
  }
  return undefined;
}

/** Whole numbers whose squares add up to a positive `n`. By Legendre there are none just when `n = 4ᵃ(8b + 7)`. */
export function threeSquares(n: bigint): bigint[] | undefined {
  if (n % 4n === 0n) return threeSquares(n / 4n)?.map((root) => 2n * root);
  if (n % 8n === 7n) return undefined;
  for (let [x, tries] = [integerSquareRoot(n), 0]; x >= 0n && tries < MOST_TRIES; x--, tries++) {
    const others = twoSquares(n - x * x);
    if (others) return [others[1], others[0], x];
  }
  return undefined;
}

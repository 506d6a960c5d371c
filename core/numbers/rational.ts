/** A fraction in lowest terms, with `d > 0`. */
export interface Rational {
  readonly n: bigint;
  readonly d: bigint;
}

export function gcd(a: bigint, b: bigint): bigint {
  let x = a < 0n ? -a : a;
  let y = b < 0n ? -b : b;
  while (y !== 0n) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return x;
}

export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  const n = typeof numerator === 'bigint' ? numerator : BigInt(numerator);
  const d = typeof denominator === 'bigint' ? denominator : BigInt(denominator);
  if (d === 1n) return { n, d };
  if (d === 0n) throw new RangeError('Division by zero');
  if (n === 0n) return { n, d: 1n };
  const common = d < 0n ? -gcd(n, d) : gcd(n, d);
  return { n: n / common, d: d / common };
}

/** The number of binary digits, rounded up to a multiple of four. */
export function bitLength(value: bigint): number {
  const size = Math.abs(Number(value));
  if (size < 2 ** 32) return (35 - Math.clz32(size | 1)) & ~3;
  return (value < 0n ? -value : value).toString(16).length * 4;
}

/** Also right where numerator and denominator are each too large for a double. */
export function rationalToNumber({ n, d }: Rational): number {
  const top = Number(n);
  const bottom = Number(d);
  if (d === 1n || (Number.isSafeInteger(top) && Number.isSafeInteger(bottom))) return top / bottom;
  const shift = 72 - bitLength(n) + bitLength(d);
  const quotient = shift >= 0 ? (n << BigInt(shift)) / d : n / (d << BigInt(-shift));
  const half = Math.trunc(shift / 2);
  return Number(quotient) * 2 ** -half * 2 ** (half - shift);
}

/** The exact value of a finite double. */
export function rationalFromNumber(value: number): Rational {
  if (!Number.isFinite(value)) throw new RangeError(`${value} is not a rational number`);
  let [scaled, shift] = [value, 0n];
  for (; !Number.isInteger(scaled); shift++) scaled *= 2;
  return { n: BigInt(scaled), d: 1n << shift };
}

/** Reads `-12`, `3/5`, `27.`, `.5` or `1.5e-3` exactly. The caller bounds the exponent. */
export function parseRational(text: string): Rational | undefined {
  if (/^\d+$/.test(text)) return { n: BigInt(text), d: 1n };
  const fraction = /^([-+]?\d+)\/(0*[1-9]\d*)$/.exec(text);
  if (fraction) return rational(BigInt(fraction[1]), BigInt(fraction[2]));
  const decimal = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(text);
  if (!decimal) return undefined;
  const [, sign, whole, decimals = '', exponent = '0'] = decimal;
  const [digits, power] = [BigInt(sign + whole + decimals), Number(exponent) - decimals.length];
  return power >= 0 ? rational(digits * 10n ** BigInt(power)) : rational(digits, 10n ** BigInt(-power));
}

export function formatRational({ n, d }: Rational): string {
  return d === 1n ? String(n) : `${n}/${d}`;
}

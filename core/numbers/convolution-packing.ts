// Kronecker's substitution: a sequence of integers, written side by side, is one large integer, and the product of
// two such integers holds their convolution. Slots are whole hexadecimal digits wide, which makes both ways linear.

const half = (digits: number): bigint => 1n << BigInt(4 * digits - 1);
const halves = (digits: number, length: number): bigint => BigInt(`0x${'8'.padEnd(digits, '0').repeat(length)}`);

/** `Σ values[n]·16^(digits·n)`. Each value must be below half a slot in size. */
export function pack(values: readonly bigint[], digits: number): bigint {
  const offset = half(digits);
  const empty = offset.toString(16);
  const slots = values.map((value) => (value === 0n ? empty : (value + offset).toString(16).padStart(digits, '0')));
  return BigInt(`0x${slots.reverse().join('')}`) - halves(digits, values.length);
}

/** Undoes `pack`. */
export function unpack(packed: bigint, digits: number, length: number): bigint[] {
  const offset = half(digits);
  const empty = offset.toString(16);
  const text = (packed + halves(digits, length)).toString(16).padStart(digits * length, '0');
  return Array.from({ length }, (_, n) => {
    const slot = text.slice((length - 1 - n) * digits, (length - n) * digits);
    return slot === empty ? 0n : BigInt(`0x${slot}`) - offset;
  });
}

import type { Element, Ring } from '../algebra/ring.ts';
import { largestSize } from '../numbers/extended.ts';
import { TOLERANCES } from '../tolerances.ts';
import { isDual, isQuaternionLike, kernelOf } from './arithmetic/kernel.ts';

/** A dual factor's slide along its axis, against its dual part, below which it is rounding. */
const SLIDE_SHARE = 1e-10;

/** What the motion `t − h` is, in a word or few. */
export function kindOfFactor<T>({ algebra, field }: Ring<T>, factor: Element<T>): string {
  const size = largestSize(field, factor.slice(1));
  if (field.sign(size) === 0) return 'standstill';
  const h = factor.map((value, n) => (n === 0 ? 0 : field.toNumber(field.divide(value, size))));
  if (isDual(algebra)) {
    const [turn, shift] = [Math.hypot(h[1], h[2], h[3]), Math.hypot(...h.slice(4))];
    const slide = Math.abs(h[4]) + Math.abs(h[1] * h[5] + h[2] * h[6] + h[3] * h[7]) / (turn || 1);
    return turn === 0 ? 'translation' : slide > SLIDE_SHARE * shift ? 'vertical Darboux motion' : 'rotation';
  }
  const square = isQuaternionLike(algebra) ? kernelOf(algebra).inner(h, h) : 1;
  if (Math.abs(square) <= TOLERANCES.absolute * (h[1] ** 2 + h[2] ** 2 + h[3] ** 2)) return 'rotation on the absolute';
  return square > 0 ? 'rotation' : 'rotation outside the absolute';
}

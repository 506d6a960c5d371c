import { CELLS, maskOf, overlap } from '../motion/sweep.ts';
import type { Arrangement } from './arrangement.ts';
import type { Catalogue, Option, Style } from './catalogue.ts';
import { cheapestOrder, MOST_ORDERED } from './order.ts';

/** Against the cost of a shape: that of a pin being one layer longer. */
export const PIN_WEIGHT = 0.03;
const ALWAYS = maskOf({ start: 0, length: CELLS });

function bitCount(bits: number): number {
  let count = 0;
  for (let rest = bits; rest; rest &= rest - 1) count++;
  return count;
}

/**
 * One plate for each link, in an order in which nothing touches in the whole motion. If the catalogue's straight or bent
 * shapes allow any such order, one is found: the shape of a plate matters only to the columns that pass its own layer.
 */
export function orderedArrangement(catalogue: Catalogue, clearPen: boolean): Arrangement | undefined {
  const { pins, pen, mounts } = catalogue;
  const links = mounts.length;
  const columns = clearPen && !pins.includes(pen) ? [...pins, pen] : pins;
  if (links > MOST_ORDERED.links || columns.length > MOST_ORDERED.columns) return undefined;
  const joining = columns.map((column) => (column === pen && clearPen ? [...pen.links, links] : column.links));

  for (const styles of [['straight'], ['straight', 'bent']] satisfies Style[][]) {
    // For each shape, as bits: the columns that it was tried against, and those of them that it meets.
    const shapes = mounts.map((_, link) =>
      styles
        .flatMap((style) => catalogue.options(link, style))
        .sort((a, b) => a.cost - b.cost)
        .map((option) => ({ option, tried: 0, met: 0 })),
    );
    const known = mounts.map(() => new Map<number, Option | undefined>());
    const clearShape = (link: number, passing: number): Option | undefined => {
      if (known[link].has(passing)) return known[link].get(passing);
      const found = shapes[link].find((shape) => {
        for (let rest = passing & ~shape.tried; rest && !(shape.met & passing); rest &= rest - 1) {
          const bit = rest & -rest;
          shape.tried |= bit;
          if (overlap(catalogue.blocked(columns[31 - Math.clz32(bit)], shape.option), ALWAYS)) shape.met |= bit;
        }
        return !(shape.met & passing);
      });
      known[link].set(passing, found?.option);
      return found?.option;
    };
    const cost = (link: number, passing: number): number =>
      (clearShape(link, passing)?.cost ?? Number.POSITIVE_INFINITY) + PIN_WEIGHT * bitCount(passing);
    const { order } = cheapestOrder({ links, columns: joining, cost }) ?? {};
    if (!order) continue;
    const passingAt = (place: number): number =>
      joining.reduce((bits, own, n) => {
        const places = own.map((link) => (link === links ? links : order.indexOf(link)));
        const passes = !places.includes(place) && Math.min(...places) < place && place < Math.max(...places);
        return passes ? bits | (1 << n) : bits;
      }, 0);
    return {
      order: order.map((link) => 2 * link),
      shapes: mounts.map((_, link) => clearShape(link, passingAt(order.indexOf(link))) as Option),
      onTwin: mounts.map(() => []),
    };
  }
  return undefined;
}

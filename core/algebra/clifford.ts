import { Failure } from '../failure.ts';
import type { Element, Ring } from './ring.ts';
import type { Algebra } from './tables.ts';

const MOST_GENERATORS = 4;

/** A basis blade is a set of generators, as a bit mask. */
const generatorsOf = (blade: number): number[] => [0, 1, 2, 3].filter((n) => blade & (1 << n));
const nameOf = (blade: number): string =>
  blade
    ? `e${generatorsOf(blade)
        .map((n) => n + 1)
        .join('')}`
    : '';

/** The sign of a product of two blades: one change for each exchange of generators, and the squares of those they share. */
function signOfProduct(a: number, b: number, squares: readonly number[]): number {
  const exchanges = generatorsOf(a).reduce((count, m) => count + generatorsOf(b).filter((n) => n < m).length, 0);
  return generatorsOf(a & b).reduce((sign, n) => sign * squares[n], (-1) ** exchanges) || 0;
}

/**
 * The Clifford algebra Cl(p, q, r), whose first p generators square to 1, the next q to −1 and the last r to 0, or its
 * even part (LSS 4.1). The units are ordered by grade, then by name: 1, e1, e2, …, e12, e13, …
 */
export function clifford(p: number, q: number, r = 0, part: 'whole' | 'even' = 'whole'): Algebra {
  if (![p, q, r].every((count) => Number.isInteger(count) && count >= 0) || p + q + r > MOST_GENERATORS) {
    throw new Failure(
      'input',
      `Cl(${p}, ${q}, ${r}) is not offered.`,
      `Give whole numbers that add up to ${MOST_GENERATORS} at most.`,
    );
  }
  const squares = [...Array(p).fill(1), ...Array(q).fill(-1), ...Array(r).fill(0)];
  const grade = (blade: number): number => generatorsOf(blade).length;
  const blades = [...Array(2 ** squares.length).keys()]
    .filter((blade) => part === 'whole' || grade(blade) % 2 === 0)
    .sort((a, b) => grade(a) - grade(b) || (nameOf(a) < nameOf(b) ? -1 : 1));
  const products = blades.map((a) => blades.map((b) => [signOfProduct(a, b, squares), blades.indexOf(a ^ b)] as const));
  return {
    name: `Cl${part === 'even' ? '⁺' : ''}(${p},${q},${r})`,
    units: blades.map(nameOf),
    products,
    // Reversing k generators takes k(k−1)/2 exchanges, and each generator changes its sign.
    conjugation: blades.map((blade) => (-1) ** ((grade(blade) * (grade(blade) + 1)) / 2)),
    commutative: products.every((row, a) => row.every(([sign], b) => sign === products[b][a][0])),
  };
}

/** Whether the units are named like `e12`, which makes `3e12` a multiple of that unit and no power of ten. */
export const hasBlades = ({ name }: Algebra): boolean => name.startsWith('Cl');

/** A unit's name with its generators in every order, each with the sign that the order gives: `e21` is `−e12`. */
export function spellingsOf(unit: string): [name: string, sign: number][] {
  const indices = [...unit.slice(1)];
  if (indices.length < 2) return [[unit, 1]];
  return indices.flatMap((first, n) =>
    spellingsOf(`e${indices.toSpliced(n, 1).join('')}`).map(([rest, sign]): [string, number] => [
      `e${first}${rest.slice(1)}`,
      sign * (-1) ** n,
    ]),
  );
}

/** The sandwich action `r·v·r̄`. For `r` in the spin group it takes vectors to vectors, and keeps their lengths. */
export const sandwich = <T>(ring: Ring<T>, r: Element<T>, v: Element<T>): Element<T> =>
  ring.multiply(ring.multiply(r, v), ring.conjugate(r));

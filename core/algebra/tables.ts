/** A real algebra whose basis units multiply to a multiple (−1, 0 or 1) of a unit. Unit 0 is 1. */
export interface Algebra {
  readonly name: string;
  /** The units as they are printed; the first is empty. */
  readonly units: readonly string[];
  /** `products[a][b] = [sign, c]` says that unit a times unit b is `sign` times unit c. */
  readonly products: readonly (readonly (readonly [sign: number, unit: number])[])[];
  /** The sign that conjugation gives each unit. */
  readonly conjugation: readonly number[];
  readonly commutative: boolean;
}

/** The algebra with the given `i²` and `j²`, and `ij = orientation · k`. */
function fourUnits(name: string, ii: number, jj: number, commutative: boolean, orientation = 1): Algebra {
  const indices = [0, 1, 2, 3];
  // Bit 0 of an index stands for i and bit 1 for j; k is their product times the orientation.
  const signOf = (unit: number): number => (unit === 3 ? orientation : 1);
  const product = (a: number, b: number): [number, number] => {
    const swap = !commutative && a & 2 && b & 1 ? -1 : 1;
    const squares = (a & b & 1 ? ii : 1) * (a & b & 2 ? jj : 1);
    return [swap * squares * signOf(a) * signOf(b) * signOf(a ^ b), a ^ b];
  };
  const products = indices.map((a) => indices.map((b) => product(a, b)));
  return { name, units: ['', 'i', 'j', 'k'], products, conjugation: [1, -1, -1, -1], commutative };
}

/** Adjoins a central ε with ε² = 0. */
function dualize(name: string, base: Algebra): Algebra {
  const size = base.units.length;
  const units = [...base.units, ...base.units.map((unit) => `ε${unit}`)];
  const product = (a: number, b: number): [number, number] => {
    const [sign, unit] = base.products[a % size][b % size];
    return a >= size && b >= size ? [0, 0] : [sign, a >= size || b >= size ? unit + size : unit];
  };
  const products = units.map((_, a) => units.map((_, b) => product(a, b)));
  return { ...base, name, units, products, conjugation: [...base.conjugation, ...base.conjugation] };
}

const quaternion = fourUnits('quaternion', -1, -1, false);

export const ALGEBRAS = {
  quaternion,
  dual: dualize('dual', quaternion),
  split: fourUnits('split', 1, 1, false, -1),
  coquaternion: fourUnits('coquaternion', -1, 1, false),
  nectarine: fourUnits('nectarine', 1, -1, false),
  conectarine: fourUnits('conectarine', 1, 1, false),
  tessarine: fourUnits('tessarine', -1, 1, true),
  cotessarine: fourUnits('cotessarine', 1, 1, true),
  tangerine: fourUnits('tangerine', 1, -1, true),
  cotangerine: fourUnits('cotangerine', -1, -1, true),
} as const;

export type AlgebraName = keyof typeof ALGEBRAS;

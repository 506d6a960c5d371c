import { printFactors, printPolynomial } from '../../../core/algebra/print.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import type { MotionDraft } from '../../../core/draft/draft.ts';
import { factorTypedMotion, readTypedMotion } from '../../../core/draft/formula-factors.ts';
import { type Description, describe } from '../../../core/factor/describe.ts';
import { type Factorization, type Factorizations, leadingOf } from '../../../core/factor/factorize.ts';
import { Failure } from '../../../core/failure.ts';
import type { GeometryName } from '../../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';

export interface Listed {
  /** Its place among all factorizations, from 0. */
  index: number;
  factors: { tex: string; h: number[] }[];
  exact: boolean;
  family: boolean;
}

export interface Listing extends Description {
  /** Empty where there is no factorization; the draft's own failure then says why. */
  page: Listed[];
  more: boolean;
  /** Absent where there are too many to count by listing. */
  count?: bigint | 'infinite';
  /** LaTeX of what multiplies the factors, on the left, and the polynomial, on the right. */
  leading?: string;
  cofactor?: string;
}

const DIGITS = 5;
/** Fractions longer than this are shown as decimals. */
const LONGEST_EXACT_FACTOR = 260;
/** Where only listing can tell the count, it goes this far. */
const COUNTED = 200;

function listed({ ring }: Factorizations, { factors, exact, family }: Factorization, index: number): Listed {
  const short = exact && factors.every((h) => printFactors(ring, [h], 'latex').length <= LONGEST_EXACT_FACTOR);
  return {
    index,
    exact: short,
    family: family !== undefined,
    factors: factors.map((h) => ({
      tex: printFactors(ring, [h], 'latex', short ? undefined : DIGITS),
      h: h.map(ring.field.toNumber),
    })),
  };
}

function pageOf(result: Factorizations, from: number, size: number): Omit<Listing, keyof Description> {
  const { ring, cofactor, first } = result;
  const leading = leadingOf(result);
  const last = Math.max(from + size, result.count === undefined ? COUNTED : 0);
  const page: Listed[] = [];
  let [seen, infinite] = [0, false];
  for (const factorization of result.all) {
    if (seen >= from && seen < from + size) page.push(listed(result, factorization, seen));
    infinite ||= factorization.family !== undefined;
    if (seen++ === last) break;
  }
  return {
    page,
    more: seen > from + size,
    count: infinite ? 'infinite' : (result.count ?? (seen <= last ? BigInt(seen) : undefined)),
    leading: ring.isZero(ring.subtract(leading, ring.one))
      ? undefined
      : printFactors(ring, [], 'latex', undefined, leading),
    cofactor: cofactor && `(${printPolynomial(ring, cofactor, 'latex', first.exact ? undefined : DIGITS)})`,
  };
}

/** A typed motion's description, and `size` of its factorizations, in the order that `draft.factorization` counts. */
export function listFactorizations(draft: MotionDraft, name: GeometryName, from: number, size: number): Listing {
  const geometry = GEOMETRIES[name];
  const typed = readTypedMotion(draft, geometry);
  const description = describe(ALGEBRAS[geometry.algebra], typed.typed, 'latex', typed.accuracy);
  try {
    return { ...description, ...pageOf(factorTypedMotion(typed, draft, geometry).result, from, size) };
  } catch (error) {
    if (error instanceof Failure) return { ...description, page: [], more: false };
    throw error;
  }
}

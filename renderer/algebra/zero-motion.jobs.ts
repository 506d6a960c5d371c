import { factorTypedMotion, readTypedMotion } from '../../core/draft/formula-factors.ts';
import { Failure } from '../../core/failure.ts';
import type { Geometry, GeometryName } from '../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { realToNumber } from '../../core/numbers/extended.ts';
import { distance, length } from '../../core/numbers/vector.ts';
import type { Zero } from '../../core/zeros/zero.ts';
import { SAME_ZERO } from './results.ts';
import type { Problem } from './zeros.jobs.ts';

const FACTORIZATIONS_TRIED = 720;

export interface ZeroMotion {
  geometry: GeometryName;
  /** The factorization that ends in the zero's factor, by its place in the list of all. */
  factorization?: number;
}

/** Throws where the formula is no motion of this geometry. */
function placeAmongFactorizations(formula: string, geometry: Geometry, { value }: Zero): number | undefined {
  const draft = { kind: 'motion', formula } as const;
  const { all, substitution } = factorTypedMotion(readTypedMotion(draft, geometry), draft, geometry).result;
  let place = 0;
  for (const { factors } of substitution ? [] : all) {
    if (distance(factors[factors.length - 1].map(realToNumber), value) <= SAME_ZERO * length(value)) return place;
    if (++place === FACTORIZATIONS_TRIED) break;
  }
  return undefined;
}

/** The motion that a polynomial describes, if any. The plane is tried before space. */
export function motionOf({ algebra, formula }: Problem, zero: Zero): ZeroMotion | undefined {
  for (const geometry of Object.values(GEOMETRIES).filter((each) => each.algebra === algebra)) {
    try {
      return { geometry: geometry.name, factorization: placeAmongFactorizations(formula, geometry, zero) };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
  }
  return undefined;
}

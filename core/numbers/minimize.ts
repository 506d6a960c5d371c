import type { Vector } from './vector.ts';

/** The search ends once the corners' costs differ by less than this share. */
const LEAST_SPREAD = 1e-9;

export interface Minimum {
  at: number[];
  cost: number;
}

/** Nelder and Mead's simplex search, for about `budget` calls. A cost of Infinity marks a place to stay out of. */
export function minimize(cost: (values: Vector) => number, start: Vector, steps: Vector, budget: number): Minimum {
  let calls = 0;
  const probe = (at: number[]): Minimum => {
    calls++;
    const value = cost(at);
    return { at, cost: Number.isNaN(value) ? Number.POSITIVE_INFINITY : value };
  };
  const size = start.length;
  let simplex = [probe([...start]), ...steps.map((step, n) => probe(start.with(n, start[n] + step)))];
  const towards = (from: Vector, to: Vector, share: number): Minimum =>
    probe(from.map((value, n) => value + share * (to[n] - value)));
  for (;;) {
    simplex.sort((a, b) => (a.cost === b.cost ? 0 : a.cost - b.cost));
    const [best, worst] = [simplex[0], simplex[size]];
    if (calls >= budget || !(worst.cost - best.cost > LEAST_SPREAD * Math.abs(best.cost))) return best;
    const centre = start.map((_, n) => (simplex.reduce((sum, { at }) => sum + at[n], 0) - worst.at[n]) / size);
    const reflected = towards(centre, worst.at, -1);
    if (reflected.cost < best.cost) {
      const expanded = towards(centre, worst.at, -2);
      simplex[size] = expanded.cost < reflected.cost ? expanded : reflected;
    } else if (reflected.cost < simplex[size - 1].cost) simplex[size] = reflected;
    else {
      const contracted = towards(centre, worst.at, reflected.cost < worst.cost ? -0.5 : 0.5);
      if (contracted.cost < Math.min(worst.cost, reflected.cost)) simplex[size] = contracted;
      else simplex = simplex.map((corner, n) => (n === 0 ? corner : towards(best.at, corner.at, 0.5)));
    }
  }
}

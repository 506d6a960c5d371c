export interface Annealing<State> {
  start: State;
  /** A random state near `current`, which it leaves as it is. Undefined uses up the step. */
  neighbour(current: State): State | undefined;
  /** The temperature of each step, from step 0. The search ends at the first that is not positive. */
  temperature(step: number): number;
  /** A state for which this holds ends the search at once, whatever it costs. */
  isSolution?(state: State): boolean;
  /** Of two states whose costs differ by less, the earlier counts as the cheaper. */
  leastGain?: number;
  random(): number;
}

/** A temperature that falls evenly from `first` to 0 in so many steps. */
export const cooling =
  (first: number, steps: number) =>
  (step: number): number =>
    first * (1 - step / steps);

/**
 * Simulated annealing by Metropolis' rule: a neighbour is taken with probability `min(1, exp(−rise in cost / T))`.
 * Returns the first solution met, or else the cheapest state, which is never dearer than the start. It draws one
 * random number for each neighbour that is no solution, so a seed fixes the result.
 */
export function anneal<State extends { cost: number }>(annealing: Annealing<State>): State {
  const { start, neighbour, temperature, isSolution, leastGain = 0, random } = annealing;
  if (isSolution?.(start)) return start;
  let [current, best] = [start, start];
  for (let step = 0; ; step++) {
    const heat = temperature(step);
    if (!(heat > 0)) return best;
    const next = neighbour(current);
    if (!next) continue;
    if (isSolution?.(next)) return next;
    if (random() < Math.exp((current.cost - next.cost) / heat)) current = next;
    if (current.cost < best.cost - leastGain) best = current;
  }
}

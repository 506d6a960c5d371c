const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Enough to shrink an interval to the last digits of a double. */
const STEPS = 70;

/** The least value of a function that falls and then rises between `low` and `high`. It need not be smooth. */
export function goldenSection(f: (x: number) => number, low: number, high: number): { at: number; value: number } {
  const probe = (at: number): { at: number; value: number } => ({ at, value: f(at) });
  let [left, right] = [probe(high - GOLDEN * (high - low)), probe(low + GOLDEN * (high - low))];
  for (let step = 0; step < STEPS; step++) {
    if (left.value < right.value) {
      high = right.at;
      [left, right] = [probe(high - GOLDEN * (high - low)), left];
    } else {
      low = left.at;
      [left, right] = [right, probe(low + GOLDEN * (high - low))];
    }
  }
  return left.value < right.value ? left : right;
}

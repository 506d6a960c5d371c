const ORDER = 5;
const REMAINDER = ORDER + 1;

/**
 * A function of t in [−1, 1], enclosed: a polynomial's ascending coefficients, and last a bound on the function's distance
 * from it. Every operation keeps that promise, up to rounding. A bound of Infinity or NaN says that nothing is known.
 */
export type TaylorModel = readonly number[];

export const constant = (value: number): number[] => [value, 0, 0, 0, 0, 0, 0];

/** `cos(centre + radius · t)`. */
export function cosine(centre: number, radius: number): TaylorModel {
  const model = constant(0);
  let size = 1;
  for (let n = 0; n <= ORDER; n++) {
    model[n] = size * Math.cos(centre + (n * Math.PI) / 2);
    size *= radius / (n + 1);
  }
  model[REMAINDER] = Math.abs(size);
  return model;
}

/** How far the function may get from the model's constant term. */
export function variation(model: TaylorModel): number {
  let sum = 0;
  for (let n = 1; n <= REMAINDER; n++) sum += Math.abs(model[n]);
  return sum;
}

export const magnitude = (model: TaylorModel): number => Math.abs(model[0]) + variation(model);

/** `p·a + q·b + offset` */
export function combine(p: number, a: TaylorModel, q: number, b: TaylorModel, offset = 0): TaylorModel {
  const sum = constant(offset);
  for (let n = 0; n <= ORDER; n++) sum[n] += p * a[n] + q * b[n];
  sum[REMAINDER] = Math.abs(p) * a[REMAINDER] + Math.abs(q) * b[REMAINDER];
  return sum;
}

export function times(a: TaylorModel, b: TaylorModel): TaylorModel {
  const product = constant(0);
  let dropped = 0;
  for (let m = 0; m <= ORDER; m++) {
    for (let n = 0; n <= ORDER - m; n++) product[m + n] += a[m] * b[n];
    for (let n = ORDER - m + 1; n <= ORDER; n++) dropped += Math.abs(a[m] * b[n]);
  }
  product[REMAINDER] = dropped + a[REMAINDER] * magnitude(b) + b[REMAINDER] * magnitude(a);
  return product;
}

/** The least value of a function that has to be positive; 0 where that is not certain. */
const floorOf = (model: TaylorModel): number => Math.max(0, model[0] - variation(model));

/** For a positive b. The series g misses by `(a − bg) / b`. */
export function divide(a: TaylorModel, b: TaylorModel): TaylorModel {
  const series = constant(0);
  for (let n = 0; n <= ORDER; n++) {
    let rest = a[n];
    for (let m = 0; m < n; m++) rest -= series[m] * b[n - m];
    series[n] = rest / b[0];
  }
  series[REMAINDER] = magnitude(combine(1, a, -1, times(b, series))) / floorOf(b);
  return series;
}

/** For a positive a. The series g misses by `(a − g²) / (√a + g)`. */
export function squareRoot(a: TaylorModel): TaylorModel {
  const series = constant(Math.sqrt(a[0]));
  for (let n = 1; n <= ORDER; n++) {
    let rest = a[n];
    for (let m = 1; m < n; m++) rest -= series[m] * series[n - m];
    series[n] = rest / (2 * series[0]);
  }
  const least = Math.min(Math.sqrt(floorOf(a)), floorOf(series));
  series[REMAINDER] = magnitude(combine(1, a, -1, times(series, series))) / (2 * least);
  return series;
}

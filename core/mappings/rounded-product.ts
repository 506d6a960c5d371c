import type { Polynomial } from '../algebra/polynomial.ts';
import type { Algebra } from '../algebra/tables.ts';
import { type Fourier, fourier, transformSize } from '../numbers/fft.ts';

/** One real sequence for each unit of an algebra. */
export type Columns = readonly Float64Array[];

export function columnsOf(p: Polynomial, units: number): Float64Array[] {
  return Array.from({ length: units }, (_, unit) => {
    const column = new Float64Array(p.length);
    for (let n = 0; n < p.length; n++) column[n] = p[n][unit];
    return column;
  });
}

export function rowsOf(columns: Columns): number[][] {
  const rows: number[][] = [];
  for (let n = 0; n < columns[0].length; n++) {
    const row: number[] = [];
    for (const column of columns) row.push(column[n]);
    rows.push(row);
  }
  return rows;
}

/** The non-zero entries of the multiplication table. */
const termsOf = (algebra: Algebra): { left: number; right: number; sign: number; unit: number }[] =>
  algebra.products
    .flatMap((row, left) => row.map(([sign, unit], right) => ({ left, right, sign, unit })))
    .filter(({ sign }) => sign !== 0);

function addConvolution(sum: Float64Array, a: Float64Array, b: Float64Array, sign: number): void {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  for (let m = 0; m < short.length; m++) {
    const weight = sign * short[m];
    if (weight !== 0) for (let n = 0; n < long.length; n++) sum[m + n] += weight * long[n];
  }
}

/** The schoolbook product. Each coefficient is right to rounding in the terms that make it. */
export function convolveDirectly(algebra: Algebra, p: Columns, q: Columns): Columns {
  const product = p.map(() => new Float64Array(p[0].length + q[0].length - 1));
  for (const { left, right, sign, unit } of termsOf(algebra)) addConvolution(product[unit], p[left], q[right], sign);
  return product;
}

/** The lower half of each column's spectrum. Two real columns share one complex transform. */
function spectraOf(columns: Columns, size: number, transform: Fourier): Float64Array[] {
  const [input, output] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  const spectra: Float64Array[] = [];
  for (let unit = 0; unit < columns.length; unit += 2) {
    const [first, second] = [columns[unit], columns[unit + 1]];
    for (let n = 0; n < first.length; n++) {
      input[2 * n] = first[n];
      input[2 * n + 1] = second[n];
    }
    transform.forward(output, input);
    const [a, b] = [new Float64Array(size + 2), new Float64Array(size + 2)];
    for (let n = 0; n <= size; n += 2) {
      const mirror = n === 0 ? 0 : 2 * size - n;
      a[n] = (output[n] + output[mirror]) / 2;
      a[n + 1] = (output[n + 1] - output[mirror + 1]) / 2;
      b[n] = (output[n + 1] + output[mirror + 1]) / 2;
      b[n + 1] = (output[mirror] - output[n]) / 2;
    }
    spectra.push(a, b);
  }
  return spectra;
}

/** Undoes `spectraOf`. */
function columnsFrom(spectra: Columns, size: number, length: number, transform: Fourier): Columns {
  const [input, output] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  const columns: Float64Array[] = [];
  for (let unit = 0; unit < spectra.length; unit += 2) {
    const [a, b] = [spectra[unit], spectra[unit + 1]];
    for (let n = 0; n <= size; n += 2) {
      const mirror = n === 0 ? 0 : 2 * size - n;
      input[mirror] = a[n] + b[n + 1];
      input[mirror + 1] = b[n] - a[n + 1];
      input[n] = a[n] - b[n + 1];
      input[n + 1] = b[n] + a[n + 1];
    }
    transform.inverse(output, input);
    const [first, second] = [new Float64Array(length), new Float64Array(length)];
    for (let n = 0; n < length; n++) {
      first[n] = output[2 * n];
      second[n] = output[2 * n + 1];
    }
    columns.push(first, second);
  }
  return columns;
}

function addProducts(sum: Float64Array, a: Float64Array, b: Float64Array, sign: number): void {
  for (let n = 0; n < sum.length; n += 2) {
    sum[n] += sign * (a[n] * b[n] - a[n + 1] * b[n + 1]);
    sum[n + 1] += sign * (a[n] * b[n + 1] + a[n + 1] * b[n]);
  }
}

/**
 * The product by fast Fourier transforms. Every coefficient is within 1e-14·‖p‖·‖q‖, in Euclidean norms.
 * Each column is transformed once, so Howell and Lafon's method would save no transform, only products of doubles.
 */
export function convolveByFourier(algebra: Algebra, p: Columns, q: Columns): Columns {
  const length = p[0].length + q[0].length - 1;
  const size = transformSize(length);
  const transform = fourier(size);
  const [a, b] = [spectraOf(p, size, transform), spectraOf(q, size, transform)];
  const product = a.map(() => new Float64Array(size + 2));
  for (const { left, right, sign, unit } of termsOf(algebra)) addProducts(product[unit], a[left], b[right], sign);
  return columnsFrom(product, size, length, transform);
}

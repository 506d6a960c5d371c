import FFT from 'fft.js';

/** Plans up to this size are kept; larger ones are cheap next to their use and would hold much memory. */
const LARGEST_KEPT_PLAN = 1 << 18;
const plans = new Map<number, FFT>();

/** The smallest size of a transform that holds `length` entries. */
export const transformSize = (length: number): number => Math.max(4, 2 ** Math.ceil(Math.log2(length)));

/** Discrete Fourier transforms of complex sequences, stored as `re, im, re, im, …`. Input and output must differ. */
export interface Fourier {
  /** `output[l] = Σ input[k]·exp(−2πi·kl/size)` */
  forward(output: Float64Array, input: Float64Array): void;
  /** Undoes `forward`. */
  inverse(output: Float64Array, input: Float64Array): void;
}

export function fourier(size: number): Fourier {
  const plan = plans.get(size) ?? new FFT(size);
  if (size <= LARGEST_KEPT_PLAN) plans.set(size, plan);
  return {
    forward: (output, input) => plan.transform(output, input),
    inverse: (output, input) => plan.inverseTransform(output, input),
  };
}

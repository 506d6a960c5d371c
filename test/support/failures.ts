import { Failure } from '../../core/failure.ts';

/** Set by `npm run fuzz`, for a longer run than the usual one. */
export const FUZZ_RUNS = Number(process.env.FUZZ_RUNS) || undefined;

/** The typed failure that `work` must throw. */
export function failureOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
  throw new Error('Expected a failure, and got a result');
}

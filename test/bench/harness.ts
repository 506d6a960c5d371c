/** One row of the benchmark. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** The goal, where there is one. */
  atMost?: number;
  atLeast?: number;
}

/** A case may give several figures. Inputs are seeded; `medianMs` does the warm-up. */
export interface BenchCase {
  name: string;
  run(): Figure[] | Promise<Figure[]>;
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time of one call in milliseconds, after a warm-up. Quick calls are timed in batches of about 10 ms. */
export function medianMs(work: () => unknown, samples = 7): number {
  const time = (calls: number): number => {
    const start = performance.now();
    for (let n = 0; n < calls; n++) work();
    return (performance.now() - start) / calls;
  };
  let calls = 1;
  for (let spent = 0; spent < 200; ) {
    const each = time(calls);
    spent += each * calls;
    calls = Math.max(1, Math.min(calls * 10, Math.floor(10 / each)));
  }
  return median(Array.from({ length: samples }, () => time(calls)));
}

import { callWorker, type JobOptions } from './pool.ts';

/** A core function as it is called across the worker's boundary: arguments and result are plain data. */
export type Job<Args extends readonly unknown[], Result> = <Progress = never>(
  args: Args,
  options?: JobOptions<Progress>,
) => Promise<Result>;

export type Jobs<Module> = {
  [Name in keyof Module]: Module[Name] extends (...args: infer Args) => infer Result
    ? Job<Args, Awaited<Result>>
    : never;
};

/**
 * The functions that a file `MODULE.jobs.ts` exports, run in a worker:
 * `jobsOf<typeof import('./design.jobs.ts')>('design').solve([request])`. A `Failure` arrives as a `Failure`.
 */
export function jobsOf<Module>(module: string): Jobs<Module> {
  const jobs: Record<string, Job<readonly unknown[], unknown>> = {};
  return new Proxy(jobs, {
    get: (_, name: string) => {
      jobs[name] ??= (args, options) => callWorker({ module, name, args }, options as JobOptions<unknown>);
      return jobs[name];
    },
  }) as unknown as Jobs<Module>;
}

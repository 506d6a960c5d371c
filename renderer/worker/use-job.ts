import { useEffect, useState } from 'preact/hooks';
import type { FailureReport } from '../../core/failure.ts';
import { reportOf } from './failures.ts';
import type { Job } from './jobs.ts';

export interface JobState<Result> {
  /** The last good result. It stays while a newer job runs, and when that one fails. */
  value?: Result;
  failure?: FailureReport;
  busy: boolean;
}

/**
 * Runs `job` whenever an argument changes (by identity), and cancels the run before it.
 * Without arguments nothing runs. `delay` is a pause in milliseconds, for arguments that change quickly.
 */
export function useJob<Args extends readonly unknown[], Result>(
  job: Job<Args, Result>,
  args: NoInfer<Args> | undefined,
  delay = 0,
): JobState<Result> {
  const [state, setState] = useState<JobState<Result>>({ busy: args !== undefined });
  useEffect(() => {
    if (!args) return setState({ busy: false });
    const controller = new AbortController();
    const { signal } = controller;
    setState((last) => ({ ...last, busy: true }));
    const timer = setTimeout(() => {
      job(args, { signal }).then(
        (value) => signal.aborted || setState({ value, busy: false }),
        (error) => signal.aborted || setState(({ value }) => ({ value, failure: reportOf(error), busy: false })),
      );
    }, delay);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [job, args?.length, ...(args ?? [])]);
  return state;
}

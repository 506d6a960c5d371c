import type { FailureReport } from '../../core/failure.ts';

/** Asks for the function `name` of the file `MODULE.jobs.ts`. */
export interface Call {
  module: string;
  name: string;
  args: readonly unknown[];
}

export type Reply =
  /** The worker holds this lock for as long as it lives. */
  | { type: 'alive'; lock: string }
  | { type: 'progress'; value: unknown }
  | { type: 'done'; value: unknown }
  | { type: 'failed'; failure: FailureReport };

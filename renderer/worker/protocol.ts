import type { FailureReport } from '../../core/failure.ts';

/** Asks for the function `name` of the file `MODULE.jobs.ts`. Without a name the file is only loaded. */
export interface Call {
  module: string;
  name?: string;
  args: readonly unknown[];
}

export type Reply =
  { type: 'progress'; value: unknown } | { type: 'done'; value: unknown } | { type: 'failed'; failure: FailureReport };

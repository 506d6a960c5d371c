import { Failure, type FailureReport } from '../../core/failure.ts';

/** Anything thrown, in a form that can be shown. */
export function reportOf(error: unknown): FailureReport {
  if (error instanceof Failure) return error.report();
  return {
    kind: 'undecided',
    reason: `Linkwright ran into a fault of its own (${error instanceof Error ? error.message : String(error)}).`,
    remedy: 'Your draft is intact. Change it a little, or try again.',
  };
}

export const failureOf = ({ kind, reason, remedy, culprit, fix }: FailureReport): Failure =>
  new Failure(kind, reason, remedy, culprit, fix);

import { jobsOf } from '../../worker/jobs.ts';

/** The linkage changes with every step of a drag; its analysis waits for a pause. */
export const DELAY_MS = 60;

export const jobs = jobsOf<typeof import('./analysis.jobs.ts')>('analysis');

import type { JSX } from 'preact';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import type { Zero } from '../../core/zeros/zero.ts';
import { openMotion } from '../state/layout.ts';
import { Button } from '../ui/controls.tsx';
import { jobsOf } from '../worker/jobs.ts';
import { useJob } from '../worker/use-job.ts';
import type { Problem } from './zeros.jobs.ts';

const jobs = jobsOf<typeof import('./zero-motion.jobs.ts')>('zero-motion');

/** Shown where the picked zero's right factor is a joint of a motion. */
export function OpenLinkage({ problem, zero }: { problem: Problem; zero: Zero }): JSX.Element | null {
  const { value: motion, failure, busy } = useJob(jobs.motionOf, [problem, zero]);
  if (!motion || failure) return null;
  const { geometry, factorization } = motion;
  return (
    <div class="zero-motion">
      <p class="hint">
        This is a motion {GEOMETRIES[geometry].place}
        {factorization === undefined ? '.' : ', and the factor is the joint on its output link.'}
      </p>
      <Button
        variant="primary"
        icon={geometry}
        disabled={busy}
        onClick={() => openMotion(problem.formula, geometry, factorization)}
      >
        Open the linkage
      </Button>
    </div>
  );
}

import { seededRandom } from '../../numbers/random.ts';
import type { Vector } from '../../numbers/vector.ts';
import type { FreeParameter, Motion, MotionFamily } from '../motion.ts';

const TRIALS = 48;
const STARTS = 6;

/** A family that starts from those of some seeded `trial` values whose motions have the least `reach`. */
export function familyOfTrials(
  parameters: readonly FreeParameter[],
  trial: (within: (most: number) => number) => Vector,
  motion: MotionFamily['motion'],
  reach: (motion: Motion) => number,
): MotionFamily {
  function findStarts(): Vector[] {
    const random = seededRandom(1);
    const trials = Array.from({ length: parameters.length ? TRIALS : 1 }, () => {
      const values = trial((most) => most * (2 * random() - 1));
      const found = motion(values);
      return found ? [{ values, reach: reach(found) }] : [];
    });
    const best = trials.flat().sort((a, b) => a.reach - b.reach);
    return best.slice(0, STARTS).map(({ values }) => values);
  }

  let starts: Vector[] | undefined;
  return {
    parameters,
    get starts() {
      starts ??= findStarts();
      return starts;
    },
    motion,
  };
}

import type { Point } from '../../geometry/geometry.ts';
import { hyperbolic } from '../../geometry/hyperbolic.ts';
import { abs, add, complex, divide, multiply } from '../../numbers/complex.ts';
import type { Vector } from '../../numbers/vector.ts';
import type { Motion, MotionFamily } from '../motion.ts';
import { peel } from './peel.ts';
import { leadingTerms, type Sampling, weightsAt } from './samples.ts';
import { familyOfTrials } from './trials.ts';

const EXTRA_JOINT =
  'The chain has one joint more than the least, which keeps its joints away from the rim of the disc.';

const reachOf = ({ factors }: Motion): number => Math.max(...factors.map((h) => hyperbolic.axisOf(h)[2]));

/**
 * The shortest chain, and then those with one more joint. That one may have any norm, if it stands where the curve is
 * at a zero of the norm. It is needed where the curve, continued, meets the rim: a joint would have to lie on it.
 */
export function familiesInDisc(sampling: Sampling, samples: readonly Point[]): MotionFamily[] {
  const orders = sampling.poles.map(({ order }) => order);
  const homogeneous = samples.map(([x, y, w]) => [x, y, 1 + w]);

  function longer([centre, logRate]: Vector): Motion | undefined {
    const zero = complex(centre, Math.exp(logRate));
    const [x, y, size] = leadingTerms(sampling, weightsAt(sampling, zero), orders, homogeneous);
    const place = divide(add(x, multiply(complex(0, 1), y)), size);
    if (!(abs(place) < 1)) return undefined;
    const first = hyperbolic.factorAbout(hyperbolic.pointFrom([place.re, place.im]), zero.re, zero.im);
    return peel(hyperbolic, sampling, samples, [first]);
  }

  const parameters = [
    { name: 'First joint: centre', min: -8, max: 8, step: 0.3 },
    { name: 'First joint: logarithm of the rate', min: -4, max: 4, step: 0.3 },
  ];
  const extended = familyOfTrials(parameters, (within) => [within(1.5), within(1.5)], longer, reachOf);
  const shortest = (): Motion | undefined => peel(hyperbolic, sampling, samples, []);
  return [familyOfTrials([], () => [], shortest, reachOf), Object.assign(extended, { notes: [EXTRA_JOINT] })];
}

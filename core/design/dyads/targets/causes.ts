import { commonPole, coordinatesAt, type PoseSet } from '../../../linkage/dyads/burmester/forms.ts';
import { DEFECTS, type Defect, type FourBar } from '../../../linkage/dyads/burmester/four-bar.ts';
import type { Pairing } from '../../../linkage/dyads/burmester/pairs.ts';
import { LEAST_TRANSMISSION } from '../../../linkage/wishes.ts';
import { toDegrees } from '../../../numbers/vector.ts';
import { listedInFull } from '../../../wording.ts';
import type { Choices } from '../../design.ts';

/** A body that turns by less than this, in radians, only shifts. */
const NO_TURN = 1e-9;

function wordsFor(
  { leastTransmission = LEAST_TRANSMISSION, leastLength }: Choices,
  near: readonly FourBar[],
): Record<Defect, string> {
  const angles = near
    .filter(({ defect }) => defect === 'transmission')
    .map(({ transmission }) => toDegrees(transmission));
  const best = angles.length > 0 ? ` (${Math.max(...angles).toFixed(1)}° at best)` : '';
  return {
    circuit: 'a circuit defect (it must be taken apart between two poses)',
    branch: 'a branch defect (the crank meets a dead point between two poses)',
    order: 'an order defect (it meets the poses in another order)',
    transmission: `a transmission angle under ${leastTransmission}°${best}`,
    length: leastLength ? 'a span under the least length' : 'two pins in one place',
    region: 'a ground pivot outside the region',
  };
}

/** Why no four-bar carries the body exactly through the poses: a sentence or two. */
export function whyNoFourBar(set: PoseSet, pairing: Pairing, choices: Choices): string {
  const { displacements, forms, curvature } = set;
  const pole = commonPole(set);
  if (pole && displacements.length > 2) {
    const place = coordinatesAt(set, pole).map((value) => Number(value.toFixed(4)));
    return `All the poses turn about the point (${place.join(', ')}), so a single hinge there would carry the body.`;
  }
  const isShift = curvature === 0 && displacements.every(([[cos, sin]]) => cos > 0 && Math.abs(sin) < NO_TURN);
  const start = isShift
    ? 'The poses are pure translations, which a four-bar makes only as a parallelogram, on a circle. '
    : '';
  if (forms.length > 4) return `${start}A four-bar meets five poses at most, unless they are special.`;
  if (pairing.arms < 2) {
    const count = pairing.arms ? 'Only one point of the body stays' : 'No point of the body stays';
    return `${start}${count} on a circle through all the poses, and a four-bar needs two.`;
  }
  const total = pairing.arms * (pairing.arms - 1);
  const words = wordsFor(choices, pairing.near);
  const isCounted = forms.length === 4;
  const amountOf = (count: number): string => {
    const share = (100 * count) / total;
    return isCounted ? `${count} ${count > 1 ? 'have' : 'has'}` : `${share < 1 ? 'under 1' : Math.round(share)}% have`;
  };
  const counts = DEFECTS.flatMap((defect) =>
    pairing.defects[defect] ? `${amountOf(pairing.defects[defect])} ${words[defect]}` : [],
  );
  const tried = isCounted ? `the ${total} on Burmester’s ${pairing.arms} points` : 'those tried';
  if (counts.length === 0) return `${start}No four-bar through these poses keeps all that was asked.`;
  const rest = pairing.sound.length > 0 ? ' The others fail with this driver, or as a machine.' : '';
  return `${start}No four-bar through these poses is sound. Of ${tried}, ${listedInFull(counts)}.${rest}`;
}

/** Why a four-bar does not have the values that its free parameters were given. `bar` is the one that has. */
export function whyNotReached(bar: FourBar | undefined, choices: Choices): string {
  const cause = bar?.defect
    ? `would have ${wordsFor(choices, [bar])[bar.defect]}`
    : 'cannot be reached, or breaks a wish';
  return `The free parameters stop short of the values asked for: that four-bar ${cause}.`;
}

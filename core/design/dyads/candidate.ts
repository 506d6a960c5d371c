import { Failure } from '../../failure.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { type Fitted, figuresOf, finished } from '../../linkage/dyads/fit/finish.ts';
import { leastTransmission } from '../../linkage/dyads/transmission.ts';
import { homeCentres } from '../../linkage/frames.ts';
import { intrusionOf } from '../../linkage/keep-out.ts';
import { type DyadLinkage, jointsByLink } from '../../linkage/linkage.ts';
import { LEAST_TRANSMISSION } from '../../linkage/wishes.ts';
import { toDegrees } from '../../numbers/vector.ts';
import type { Candidate, Choices } from '../design.ts';

function unmet(reason: string, label: string, choices: Partial<Choices>): Failure {
  return new Failure('undecided', reason, 'Loosen the wish, or change the draft.', undefined, { label, choices });
}

/**
 * A fitted mechanism as a verified candidate, with no recipe, parameters or notes yet. Throws a `Failure` that names the
 * wish which it breaks.
 */
export const dyadCandidate = (fitted: Fitted, choices: Choices): Candidate =>
  wishedCandidate(finished(fitted, choices), choices);

/** The same for a linkage that is verified already. */
export function wishedCandidate(linkage: DyadLinkage, choices: Choices): Candidate {
  const { leastTransmission: wanted = LEAST_TRANSMISSION, leastLength = 0, groundRegion } = choices;
  const transmission = toDegrees(leastTransmission(linkage));
  if (transmission < wanted) {
    const reason = `The nearest linkage has a transmission angle of ${transmission.toFixed(1)}°, under ${wanted}°.`;
    const lower = Math.max(1, Math.floor(transmission));
    throw unmet(reason, `Allow ${lower}°`, { leastTransmission: lower });
  }
  const figures = { ...figuresOf(linkage), transmission };
  if (figures.shortest < leastLength) {
    const spanText = (span: number): string =>
      `${Number(span.toPrecision(4))} ${GEOMETRIES[linkage.geometry].spanUnit}`.trim();
    const reason = `The nearest linkage has a span of ${spanText(figures.shortest)}, under ${spanText(leastLength)}.`;
    throw unmet(reason, 'Drop the least length', { leastLength: undefined });
  }
  const pivots = jointsByLink(linkage)[0].map((joint) =>
    GEOMETRIES[linkage.geometry].coordinatesOf(homeCentres(linkage)[joint]),
  );
  if (
    groundRegion &&
    pivots.some((pivot) => pivot.some((at, n) => at < groundRegion.min[n] || at > groundRegion.max[n]))
  ) {
    throw unmet('The nearest linkage has a ground pivot outside the region.', 'Drop the region', {
      groundRegion: undefined,
    });
  }
  if (intrusionOf(linkage, choices.keepOut))
    throw unmet('The nearest linkage enters a keep-out zone.', 'Drop the zones', { keepOut: undefined });
  return { linkage, figures, parameters: [], notes: [] };
}

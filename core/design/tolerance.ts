import type { Draft } from '../draft/draft.ts';
import type { Figures } from '../linkage/figures.ts';

const DIGITS = 3;

/** How a fitted linkage stands against what was asked. */
export interface Accuracy {
  error: number;
  /** Absent where the least error with so many links was asked for instead. */
  tolerance?: number;
  missed: boolean;
  /** A sentence or two that give both. */
  text: string;
}

const percent = (share: number, digits: number): string => `${Number((100 * share).toPrecision(digits))}%`;

/** With as many digits as it takes to tell a near miss from the tolerance. */
function errorText(error: number, tolerance: number): string {
  let digits = DIGITS;
  while (error > tolerance && digits < 2 * DIGITS && Number(error.toPrecision(digits)) <= tolerance) digits++;
  return percent(error, digits);
}

/** Undefined for a linkage that is not a fit. A limit on the links sets the draft's tolerance aside, but not one that is `demanded`. */
export function accuracyOf(draft: Draft, { error }: Figures, demanded?: number): Accuracy | undefined {
  if (error === undefined) return undefined;
  const maxLinks = 'maxLinks' in draft ? draft.maxLinks : undefined;
  const tolerance = demanded ?? (maxLinks === undefined && 'tolerance' in draft ? draft.tolerance : undefined);
  const limit = maxLinks === undefined ? '' : ` with at most ${maxLinks} links`;
  if (tolerance === undefined && (draft.kind === 'poses' || draft.kind === 'points')) {
    const remedy = draft.kind === 'poses' ? 'Allow a tolerance, or move a pose.' : 'Move a point, or give fewer.';
    const text = `The ${draft.kind} are not met exactly: the error is ${percent(error, DIGITS)}. ${remedy}`;
    return { error, missed: true, text };
  }
  if (tolerance === undefined)
    return {
      error,
      missed: false,
      text: `The error is ${percent(error, DIGITS)}${limit}. No tolerance was asked for.`,
    };
  const [asked, reached] = [percent(tolerance, 2 * DIGITS), errorText(error, tolerance)];
  const missed = !(error <= tolerance);
  const text = missed
    ? `The tolerance of ${asked} is missed: the error is ${reached}${limit}. Allow a larger tolerance, or simplify the draft.`
    : `The tolerance of ${asked} is met: the error is ${reached}${limit}.`;
  return { error, tolerance, missed, text };
}

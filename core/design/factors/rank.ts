import type { Drafted } from '../../draft/motion.ts';
import { isUsable } from '../../linkage/factors/proportions.ts';
import { byRoundedCost } from '../../linkage/factors/search.ts';
import { partSettings } from '../../parts/settings.ts';
import { freeStrokeOf, isStacked } from '../../parts/stack/stack.ts';
import type { Candidate, Choices } from '../design.ts';
import { type Find, isSound, linkBudget } from './explore.ts';

/** Two more links are worth a span ratio smaller by the factor e^(2·link). */
const WEIGHTS = { link: 0.3, error: 4 };

/** An error is taken as this much larger, so that an exact fit has a logarithm. */
const LEAST_ERROR = 1e-12;

/** What is asked for: few links, a small error with good proportions, or after a missed tolerance the least error of all. */
export type Priority = 'links' | 'error' | 'nearest';

/**
 * Best first: sound before crowded, and within the budget of links before beyond it. After a missed tolerance the
 * nearest come next. Then, unless the links are limited already, the usable by their links. The cost decides the rest.
 */
export function rank(finds: readonly Find[], { families, mostLinks }: Drafted, priority: Priority): Find[] {
  const exact = finds.filter(({ family, assembly }) => families[family].error === undefined && isSound(assembly));
  const capped = mostLinks !== undefined && exact.some(({ assembly }) => assembly.skeleton.links <= mostLinks);
  const budget = Math.min(...exact.map(({ assembly }) => linkBudget(assembly)), ...(capped ? [mostLinks] : []));
  const hasLoop = exact.some(({ assembly }) => assembly.trial.kind === 'loop' && assembly.skeleton.links <= budget);
  const tier = ({ assembly }: Find): number => {
    if (!isSound(assembly)) return assembly.proportions.unmet > 0 ? 4 : 3;
    if (assembly.skeleton.links > budget) return 2;
    return hasLoop && assembly.trial.kind !== 'loop' ? 1 : 0;
  };
  const errorOf = ({ family }: Find): number => families[family].error ?? 1;
  const usableLinks = ({ assembly: { proportions, skeleton } }: Find): number =>
    isUsable(proportions) ? skeleton.links : Number.MAX_SAFE_INTEGER;
  const cost = (find: Find): number =>
    find.assembly.cost +
    (priority === 'error'
      ? WEIGHTS.error * Math.log(errorOf(find) + LEAST_ERROR)
      : WEIGHTS.link * find.assembly.skeleton.links);
  return finds.toSorted(
    (a, b) =>
      tier(a) - tier(b) ||
      (priority === 'nearest' ? errorOf(a) - errorOf(b) : 0) ||
      (priority === 'error' ? 0 : usableLinks(a) - usableLinks(b)) ||
      byRoundedCost(cost(a), cost(b)),
  );
}

/** The widest free stroke first, among the nearest if the tolerance is missed. Linkages that are not stacks of plates keep their order. */
export function byFreeStroke(
  candidates: readonly Candidate[],
  { parts }: Choices,
  missed: boolean,
): readonly Candidate[] {
  if (!candidates.every(({ linkage }) => isStacked(linkage))) return candidates;
  const settings = partSettings(parts);
  return candidates
    .map((candidate) => ({
      ...candidate,
      figures: { ...candidate.figures, freeStroke: freeStrokeOf(candidate.linkage, settings) },
    }))
    .sort(
      (a, b) =>
        (missed ? (a.figures.error ?? 0) - (b.figures.error ?? 0) : 0) || b.figures.freeStroke - a.figures.freeStroke,
    );
}

import type { Drafted } from '../../draft/motion.ts';
import { partSettings } from '../../parts/settings.ts';
import { freeStrokeOf, isStacked } from '../../parts/stack/stack.ts';
import type { Candidate, Choices } from '../design.ts';
import { type Find, isSound, linkBudget } from './explore.ts';

/** Two more links are worth a span ratio smaller by the factor e^(2·link). */
const WEIGHTS = { link: 0.3, error: 4 };

/** Best first: sound before crowded, within the budget of links before beyond it, and then by cost. */
export function rank(finds: readonly Find[], { families, mostLinks }: Drafted, byError: boolean): Find[] {
  const exact = finds.filter(({ family, assembly }) => families[family].error === undefined && isSound(assembly));
  const capped = mostLinks !== undefined && exact.some(({ assembly }) => assembly.skeleton.links <= mostLinks);
  const budget = Math.min(...exact.map(({ assembly }) => linkBudget(assembly)), ...(capped ? [mostLinks] : []));
  const hasLoop = exact.some(({ assembly }) => assembly.trial.kind === 'loop' && assembly.skeleton.links <= budget);
  const tier = ({ assembly }: Find): number => {
    if (!isSound(assembly)) return assembly.proportions.unmet > 0 ? 4 : 3;
    if (assembly.skeleton.links > budget) return 2;
    return hasLoop && assembly.trial.kind !== 'loop' ? 1 : 0;
  };
  const cost = ({ family, assembly }: Find): number =>
    assembly.cost +
    (byError
      ? WEIGHTS.error * Math.log((families[family].error ?? 1) + 1e-12)
      : WEIGHTS.link * assembly.skeleton.links);
  // Costs that differ only by rounding keep their order, so that a moved draft makes the same choice.
  return finds.toSorted((a, b) => tier(a) - tier(b) || Math.round((cost(a) - cost(b)) * 1e7));
}

/** The widest free stroke first. Linkages that are not stacks of plates keep their order. */
export function byFreeStroke(candidates: readonly Candidate[], { parts }: Choices): readonly Candidate[] {
  if (!candidates.every(({ linkage }) => isStacked(linkage))) return candidates;
  const settings = partSettings(parts);
  return candidates
    .map((candidate) => ({
      ...candidate,
      figures: { ...candidate.figures, freeStroke: freeStrokeOf(candidate.linkage, settings) },
    }))
    .sort((a, b) => b.figures.freeStroke - a.figures.freeStroke);
}

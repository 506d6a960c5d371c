import type { Expectation } from '../../draft/motion.ts';
import type { HomeChain } from '../../draft/trace/search/moves.ts';
import { Failure } from '../../failure.ts';
import { normOf } from '../../geometry/displacement.ts';
import { planar } from '../../geometry/planar.ts';
import type { Grounded } from '../../linkage/factors/chains.ts';
import { topSpeed } from '../../linkage/factors/speed.ts';
import { type Figures, spanFigures, sweepRatio } from '../../linkage/figures.ts';
import { homeCentres } from '../../linkage/frames.ts';
import { gearedLinkage } from '../../linkage/geared/build.ts';
import type { TrainRule } from '../../linkage/geared/train.ts';
import { type GearedLinkage, jointsByLink } from '../../linkage/linkage.ts';
import { verified } from '../../linkage/verify.ts';
import { gearFault } from '../../parts/gears/plan.ts';
import { pairsOf } from '../../parts/sites.ts';
import type { Candidate, Choices } from '../design.ts';

/** A chain with all that it takes to make and check its linkage. */
export interface Geared {
  chain: HomeChain;
  grounded: Grounded;
  rule: TrainRule;
  expectations: readonly Expectation[];
}

export function linkageOf({ chain, grounded, rule, expectations }: Geared, choices: Choices): GearedLinkage {
  const { driver = 0, tracers } = choices;
  return verified(
    gearedLinkage(chain, rule, { ...grounded.motion, home: grounded.home }, { driver, tracers }),
    expectations,
  );
}

function figuresOf(linkage: GearedLinkage): Figures {
  const { joints, stroke } = linkage;
  const centres = homeCentres(linkage);
  const spans = jointsByLink(linkage)
    .flatMap(pairsOf)
    .map(([a, b]) => planar.span(centres[a], centres[b]));
  if (spans.length === 0) spans.push(planar.span(centres[0], linkage.tracers[0]) || 1);
  const driver = joints[linkage.driver];
  const speeds = joints.map(({ factor, multiple }) => {
    const norms = [driver.factor, factor].map((h) => normOf(planar, h));
    return (topSpeed(norms, 0, stroke) * multiple) / driver.multiple;
  });
  return {
    links: linkage.links.length,
    ...spanFigures(linkage, { shortest: Math.min(...spans), longest: Math.max(...spans) }),
    sweep: sweepRatio(linkage),
    speed: Math.max(...speeds),
  };
}

/** Verified, and with a note if its gears cannot be cut as it stands. */
export function gearedCandidate(
  geared: Geared,
  choices: Choices,
  { error, ...found }: Pick<Candidate, 'recipe' | 'parameters' | 'notes'> & { error?: number },
): Candidate {
  const linkage = linkageOf(geared, choices);
  const fault = gearFault(linkage, choices.parts);
  return {
    linkage,
    figures: { ...figuresOf(linkage), ...(error !== undefined && { error }) },
    ...found,
    notes: fault ? [...found.notes, fault.message] : found.notes,
  };
}

export const cannotFollow = (): Failure =>
  new Failure('undecided', 'This linkage cannot follow the change.', 'Search for a new one.');

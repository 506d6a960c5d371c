import { Failure } from '../../failure.ts';
import { multipleOf } from '../../linkage/factors/kinematics.ts';
import { type FactorLinkage, type GearedLinkage, hasFactors, type Linkage, outputLink } from '../../linkage/linkage.ts';

/** A braced chain holds exponentially many. */
export const MOST_FACTORIZATIONS = 120;

/** The linkage itself, for an export that writes factors. */
export function withFactors(linkage: Linkage): FactorLinkage | GearedLinkage {
  if (hasFactors(linkage)) return linkage;
  throw new Failure(
    'input',
    'This format writes a motion’s factors, and a linkage of dyads has none.',
    'Export its joint table, or choose a linkage made of factors.',
  );
}

/** The factorizations that a linkage is built from: its chain, then the other paths of joints to the output link. */
export function factorizationsIn(linkage: FactorLinkage | GearedLinkage): (readonly number[])[] {
  const { joints, chain } = linkage;
  const paths = [chain];
  // A longer leg makes the motion times a real cofactor, so it is left out.
  // Walking back from the output link meets no dead end, since every link is reached from the ground.
  function extend(path: readonly number[], link: number): void {
    if (link === 0 && path.join() !== chain.join() && path.length === chain.length) paths.push(path);
    if (path.length === chain.length) return;
    for (const [index, { links }] of joints.entries()) {
      if (links[1] === link && paths.length < MOST_FACTORIZATIONS) extend([index, ...path], links[0]);
    }
  }
  extend([], outputLink(linkage));
  // A joint that turns k times as fast stands for k equal factors.
  return paths.map((path) => path.flatMap((joint) => Array<number>(multipleOf(joints[joint])).fill(joint)));
}

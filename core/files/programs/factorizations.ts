import { type Linkage, outputLink } from '../../linkage/linkage.ts';

/** A braced chain holds exponentially many. */
export const MOST_FACTORIZATIONS = 120;

/** The factorizations that a linkage is built from: its chain, then the other paths of joints to the output link. */
export function factorizationsIn(linkage: Linkage): (readonly number[])[] {
  const { joints, chain } = linkage;
  const paths = [chain];
  // Walking back from the output link meets no dead end, since every link is reached from the ground.
  function extend(path: readonly number[], link: number): void {
    if (link === 0 && path.join() !== chain.join() && path.length === chain.length) paths.push(path);
    if (path.length === chain.length) return;
    for (const [index, { links }] of joints.entries()) {
      if (links[1] === link && paths.length < MOST_FACTORIZATIONS) extend([index, ...path], links[0]);
    }
  }
  extend([], outputLink(linkage));
  return paths;
}

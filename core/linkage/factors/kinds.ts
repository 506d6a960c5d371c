import type { Element } from '../../algebra/ring.ts';
import { checkLimit } from '../../limits.ts';
import type { Vector } from '../../numbers/vector.ts';
import type { FactorKind } from '../linkage.ts';
import { type FactorChain, flipped, type Grounded, permutations, reordered, sameFactor } from './chains.ts';
import { darbouxLeg, darbouxShapes, hasDarbouxLoop, type Leg } from './darboux.ts';
import { rungOf, rungStarts } from './rung.ts';

/** A linkage before it has names. Links 0 to n and joints 0 to n − 1 are the chain. */
export interface Skeleton {
  links: number;
  output: number;
  joints: { links: readonly [number, number]; factor: Element; multiple?: number }[];
  cells: number[][];
  /** Different legs may begin or end on one pin without harm. */
  sharesPins?: boolean;
}

export interface Kind {
  /** For a chain of n joints; for `legs`, and for the loop of a Darboux motion, the least. */
  links(n: number): number;
  /** Why a chain of n joints cannot be closed in this way. */
  objection?(n: number): string | undefined;
  /** Whether the search may move between the starts. */
  continuous?(grounded: Grounded): boolean;
  starts(grounded: Grounded): Vector[];
  build(grounded: Grounded, chain: FactorChain, shape: Vector): Skeleton | undefined;
}

/** No more of a motion's other factorizations are tried as the second half of a loop. */
const PARTNERS = 8;

const open = (chain: FactorChain): Skeleton => ({
  links: chain.length + 1,
  output: chain.length,
  joints: chain.map((factor, n) => ({ links: [n, n + 1], factor })),
  cells: [],
});

/** Joins link `from` to link `to` by the same product in another factorization. */
function addLeg(skeleton: Skeleton, from: number, to: number, leg: Leg): void {
  const first = skeleton.joints.length;
  const path = [from, ...leg.slice(1).map(() => skeleton.links++), to];
  for (const [n, joint] of leg.entries()) skeleton.joints.push({ links: [path[n], path[n + 1]], ...joint });
  const along = Array.from({ length: to - from }, (_, n) => from + n);
  skeleton.cells.push([...along, ...leg.map((_, n) => first + leg.length - 1 - n)]);
}

const legOf = (chain: FactorChain): Leg => chain.map((factor) => ({ factor }));

/** The orders of norms that share no link with the chain's own: reversed, and shifted either way. */
function partnerOrders(count: number): number[][] {
  const own = [...Array(count).keys()];
  return count < 3 ? [own.toReversed()] : [own.toReversed(), [...own.slice(1), 0], [count - 1, ...own.slice(0, -1)]];
}

/** Another factorization of the same length: by flips, or else one of the motion's others. */
function partnerLeg({ geometry, sources }: Grounded, chain: FactorChain, partner: number): Leg | undefined {
  const orders = partnerOrders(chain.length);
  const leg = orders[partner] ? reordered(geometry, chain, orders[partner]) : sources[partner - orders.length];
  return leg?.length === chain.length ? legOf(leg) : undefined;
}

const loop: Kind = {
  links: (n) => 2 * n,
  objection: (n) => (n < 2 ? 'one joint has no second factorization to close a loop with' : undefined),
  continuous: ({ sources }) => hasDarbouxLoop(sources[0]),
  starts({ sources }) {
    if (hasDarbouxLoop(sources[0])) return darbouxShapes();
    const others = sources.length > 1 ? Math.min(sources.length, PARTNERS) : 0;
    return Array.from({ length: partnerOrders(sources[0].length).length + others }, (_, n) => [n]);
  },
  build(grounded, chain, shape) {
    const leg = hasDarbouxLoop(chain)
      ? darbouxLeg(chain, grounded.origin, shape)
      : partnerLeg(grounded, chain, shape[0]);
    if (!leg) return undefined;
    const skeleton = open(chain);
    addLeg(skeleton, 0, chain.length, leg);
    return skeleton;
  },
};

const legs: Kind = {
  ...loop,
  continuous: undefined,
  starts: () => [[]],
  build({ geometry, sources }, chain) {
    const found: FactorChain[] = [chain];
    let joints = chain.length;
    const remedy = 'Choose a braced chain or a scissor.';
    for (const source of sources.filter(({ length }) => length === chain.length)) {
      checkLimit(
        'legJoints',
        source.reduce((count, _, n) => count * (n + 1), source.length),
        remedy,
      );
      for (const order of permutations(source.length)) {
        const leg = reordered(geometry, source, order);
        if (!leg || found.some((known) => known.every((h, n) => sameFactor(h, leg[n])))) continue;
        found.push(leg);
        joints += leg.length;
        checkLimit('legJoints', joints, remedy);
      }
    }
    const skeleton = open(chain);
    for (const leg of found.slice(1)) addLeg(skeleton, 0, chain.length, legOf(leg));
    return found.length > 1 ? { ...skeleton, sharesPins: true } : undefined;
  },
};

const braced: Kind = {
  links: (n) => 2 * n,
  starts: (grounded) => (grounded.sources[0].length === 2 ? loop.starts(grounded) : [[]]),
  build(grounded, chain, shape) {
    if (chain.length === 2) return loop.build(grounded, chain, shape);
    const skeleton = open(chain);
    for (let n = 1; n < chain.length; n++) {
      const brace = flipped(grounded.geometry, chain[n - 1], chain[n]);
      if (!brace) return undefined;
      addLeg(skeleton, n - 1, n + 1, legOf(brace));
    }
    return skeleton;
  },
};

const scissor: Kind = {
  links: (n) => 2 * n + 2,
  continuous: () => true,
  starts: rungStarts,
  build(grounded, chain, shape) {
    const count = chain.length;
    const rungs = [rungOf(grounded, shape)];
    const twins: Element[] = [];
    for (const h of chain.toReversed()) {
      const pair = flipped(grounded.geometry, h, rungs[0]);
      if (!pair) return undefined;
      rungs.unshift(pair[0]);
      twins.unshift(pair[1]);
    }
    const { joints } = open(chain);
    for (const [n, factor] of rungs.entries()) joints.push({ links: [n, count + 1 + n], factor });
    for (const [n, factor] of twins.entries()) joints.push({ links: [count + 1 + n, count + 2 + n], factor });
    const cells = chain.map((_, n) => [n, count + n + 1, 2 * count + 1 + n, count + n]);
    return { links: 2 * count + 2, output: count, joints, cells };
  },
};

export const KINDS: Record<FactorKind, Kind> = {
  'four-bar': {
    ...loop,
    objection: (n) => (n === 2 ? undefined : `a four-bar takes a motion of two factors, and this one has ${n}`),
  },
  loop,
  legs,
  braced,
  scissor,
  chain: { links: (n) => n + 1, starts: () => [[]], build: (_, chain) => open(chain) },
};

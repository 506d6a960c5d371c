/** The most links, and columns, whose sets fit the tables and the bits of an integer. */
export const MOST_ORDERED = { links: 16, columns: 31 } as const;

export interface OrderProblem {
  /** How many there are. Link 0 lies at the back. */
  links: number;
  /** For each pin, the links that it joins. The pen also names `links`, which stands for the paper. */
  columns: readonly (readonly number[])[];
  /** What it costs, 0 or more, that the columns whose bits are set in `passing` go through the layer of this link. */
  cost(link: number, passing: number): number;
  /** Orders that cost this much are of no use. The lower it is, the quicker the search. */
  bound?: number;
}

/**
 * The cheapest order of the links from back to front, if one costs less than the bound.
 *
 * A column passes a link that it does not join exactly if it joins one link behind and one in front. That depends on the
 * set S of links behind, and not on their order, so best(S ∪ {k}) = min over k of best(S) + cost(k, passing(S, k)).
 */
export function cheapestOrder({
  links,
  columns,
  cost,
  bound = Number.POSITIVE_INFINITY,
}: OrderProblem): { order: number[]; cost: number } | undefined {
  const joined = new Int32Array(links + 1);
  for (const [column, own] of columns.entries()) for (const link of own) joined[link] |= 1 << column;
  // Sets hold link k at bit k − 1, since the ground is in all of them.
  const all = (1 << (links - 1)) - 1;
  const touching = new Int32Array(all + 1);
  for (let set = 1; set <= all; set++) touching[set] = touching[set & (set - 1)] | joined[32 - Math.clz32(set & -set)];
  const best = new Float64Array(all + 1).fill(bound);
  const foremost = new Uint8Array(all + 1);
  best[0] = 0;
  for (let behind = 0; behind < all; behind++) {
    if (!(best[behind] < bound)) continue;
    const open = (joined[0] | touching[behind]) & (touching[all ^ behind] | joined[links]);
    for (let link = 1; link < links; link++) {
      const next = behind | (1 << (link - 1));
      if (next === behind || best[next] <= best[behind]) continue;
      const total = best[behind] + cost(link, open & ~joined[link]);
      if (total < best[next]) {
        best[next] = total;
        foremost[next] = link;
      }
    }
  }
  if (!(best[all] < bound)) return undefined;
  const order: number[] = [];
  for (let set = all; set; set ^= 1 << (foremost[set] - 1)) order.unshift(foremost[set]);
  return { order: [0, ...order], cost: best[all] };
}

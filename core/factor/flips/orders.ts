/** Exchanges two neighbours, changing both; undefined where they cannot pass each other. */
export type Swap<T> = (left: T, right: T) => [T, T] | undefined;

/** Every distinct order that swaps reach, lazily, the given one first. None is more than n(n−1)/2 swaps from it. */
export function* orders<T>(first: readonly T[], swap: Swap<T>): Generator<readonly T[]> {
  yield first;
  // An entry's places from `free` on are settled; `next` is the place whose item is to become the last free one.
  const stack = first.slice(1).map((_, n) => ({ items: first, free: first.length - n, next: first.length - n - 2 }));
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    let place = top.next--;
    if (top.next < 0) stack.pop();
    const items = top.items.slice();
    for (; place < top.free - 1; place++) {
      const swapped = swap(items[place], items[place + 1]);
      if (!swapped) break;
      items[place] = swapped[0];
      items[place + 1] = swapped[1];
    }
    if (place < top.free - 1) continue;
    yield items;
    for (let free = top.free - 1; free > 1; free--) stack.push({ items, free, next: free - 2 });
  }
}

/** Up to this degree the order of the factors does not matter to rounding. */
const HARMLESS_DEGREE = 8;

/**
 * Leja's order: each root as far as can be from those before it. Partial products then stay small, and with them
 * the effect of rounding the factors. Short lists stay as they are.
 */
export function spreadOut<T>(items: readonly T[], rootOf: (item: T) => { re: number; im: number }): T[] {
  if (items.length <= HARMLESS_DEGREE) return [...items];
  const rest = items.map((item) => ({ item, root: rootOf(item), distance: 0 }));
  const order: T[] = [];
  while (rest.length > 0) {
    const far = rest.reduce((best, entry, n) => (entry.distance > rest[best].distance ? n : best), 0);
    const [{ item, root }] = rest.splice(far, 1);
    order.push(item);
    for (const entry of rest) {
      const across = (entry.root.re - root.re) ** 2;
      entry.distance +=
        Math.log(across + (entry.root.im - root.im) ** 2) + Math.log(across + (entry.root.im + root.im) ** 2);
    }
  }
  return order;
}

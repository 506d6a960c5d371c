import { goldenSection } from '../../numbers/golden-section.ts';
import { clamp, TURN } from '../../numbers/vector.ts';
import { lastOf } from '../clock.ts';
import { type Closure, closureAt, type DyadModel } from './closure.ts';
import { travelBounds } from './travel.ts';

const STEPS = 360;
/** A step whose travel bound exceeds this, in radians, is halved to tighten it, but only so many times. */
const LOOSE_BOUND = 0.5;
const MOST_HALVINGS = 10;

/** What no single position tells, taken from equal steps over the stroke. */
export interface Survey {
  /** Positions that are right up to whole turns, made continuous from home. */
  unwrapped(angle: number, positions: readonly number[]): number[];
  /** `JointMotion.travel` for every joint. */
  travel(from: number, to: number): readonly number[];
  /** Each place where a dyad is nearer to flat than on either side, and by how many radians it stays clear. */
  flattest(): { dyad: number; angle: number; transmission: number }[];
}

const nearest = (angle: number, near: number): number => angle + TURN * Math.round((near - angle) / TURN);
const fromFlat = (angle: number): number => Math.min(angle, Math.PI - angle);

export function surveyOf(model: DyadModel, [start, end]: readonly [number, number], isCycle: boolean): Survey {
  const step = (end - start) / STEPS;
  const nodes = Array.from({ length: STEPS + 1 }, (_, n) => closureAt(model, start + n * step));
  const table = [nodes[0].positions];
  for (const { positions } of nodes.slice(1)) {
    const before = table[table.length - 1];
    table.push(positions.map((position, joint) => nearest(position, before[joint])));
  }
  const middle = (start + end) / 2;
  const nodeAt = (angle: number): number => clamp(Math.round((angle - start) / step), 0, STEPS);
  const atHome = table[nodeAt(isCycle ? 0 : nearest(0, middle))].map((position) => nearest(0, position));

  function unwrapped(angle: number, positions: readonly number[]): number[] {
    const laps = Math.round((angle - middle) / TURN);
    const row = table[nodeAt(angle - laps * TURN)];
    return positions.map((position, joint) => {
      if (joint === model.linkage.driver) return angle;
      const perLap = isCycle ? table[STEPS][joint] - table[0][joint] : 0;
      return nearest(position, row[joint] - atHome[joint] + laps * perLap);
    });
  }

  const closureOf = lastOf((angle) => closureAt(model, angle));
  const boundsAround = travelBounds(model);
  const greater = (a: readonly number[], b: readonly number[]): number[] => a.map((value, n) => Math.max(value, b[n]));
  /** A bound that holds from one position, as a bound from another. */
  const shifted = (bounds: readonly number[], own: readonly number[], other: readonly number[]): number[] =>
    bounds.map((bound, joint) => bound + Math.abs(own[joint] - other[joint]));

  /** A bound for the way from `angle`, where the linkage is at `closure`, to `angle + length`. */
  function overStep(angle: number, closure: Closure, length: number, halvings = 0): number[] {
    const bounds = boundsAround(closure, Math.abs(length));
    if (halvings === MOST_HALVINGS || bounds.every((bound) => bound <= LOOSE_BOUND)) return bounds;
    const halfway = angle + length / 2;
    const there = closureAt(model, halfway);
    const onwards = overStep(halfway, there, length / 2, halvings + 1);
    return greater(
      overStep(angle, closure, length / 2, halvings + 1),
      shifted(onwards, unwrapped(halfway, there.positions), unwrapped(angle, closure.positions)),
    );
  }

  const nodeBounds: number[][] = [];
  /** A bound for half a step either way from a node, within the stroke. */
  function aroundNode(node: number): number[] {
    if (nodeBounds[node]) return nodeBounds[node];
    const reach = (sense: number): number => (isCycle || (node + sense >= 0 && node + sense <= STEPS) ? sense / 2 : 0);
    const [back, on] = [-1, 1].map((sense) => overStep(start + node * step, nodes[node], reach(sense) * step));
    nodeBounds[node] = greater(back, on);
    return nodeBounds[node];
  }

  /** The unwrapped positions, by a node's angle in any lap. */
  const atNodes = new Map<number, number[]>();

  function travel(from: number, to: number): number[] {
    const closure = closureOf(from);
    if (Math.abs(to - from) <= 2 * step) return overStep(from, closure, to - from);
    const here = unwrapped(from, closure.positions);
    // A stroke is the same a turn earlier or later, and a cycle goes on.
    const origin = isCycle ? start : nearest(start, start + from - middle);
    const [first, last] = [Math.min(from, to), Math.max(from, to)].map((angle) => Math.round((angle - origin) / step));
    if (!isCycle && (first < 0 || last > STEPS)) return overStep(from, closure, to - from);
    const bounds = here.map(() => 0);
    for (let n = first; n <= last; n++) {
      const node = isCycle ? ((n % STEPS) + STEPS) % STEPS : n;
      const there = atNodes.get(origin + n * step) ?? unwrapped(origin + n * step, nodes[node].positions);
      atNodes.set(origin + n * step, there);
      const around = aroundNode(node);
      for (let joint = 0; joint < bounds.length; joint++)
        bounds[joint] = Math.max(bounds[joint], around[joint] + Math.abs(there[joint] - here[joint]));
    }
    return bounds;
  }

  // A collision check asks every joint about the two halves of a stretch in turn.
  let recent: { from: number; to: number; bounds: number[] }[] = [];
  return {
    unwrapped,
    travel(from, to) {
      const known = recent.find((entry) => entry.from === from && entry.to === to);
      if (known) return known.bounds;
      recent = [{ from, to, bounds: travel(from, to) }, ...recent.slice(0, 1)];
      return recent[0].bounds;
    },
    flattest: () =>
      model.dyads.flatMap((_, dyad) => {
        const values = nodes.slice(0, isCycle ? STEPS : undefined).map(({ angles }) => fromFlat(angles[dyad]));
        const valueAt = (n: number): number => values[isCycle ? (n + STEPS) % STEPS : n] ?? Number.POSITIVE_INFINITY;
        const isLeast = (n: number): boolean => values[n] < valueAt(n - 1) && values[n] <= valueAt(n + 1);
        const least = [...values.keys()].filter(isLeast);
        return (least.length > 0 ? least : [0]).map((n) => {
          const [low, high] = [n - 1, n + 1].map((node) => start + step * (isCycle ? node : clamp(node, 0, STEPS)));
          const { at, value } = goldenSection((angle) => fromFlat(closureAt(model, angle).angles[dyad]), low, high);
          return value < values[n]
            ? { dyad, angle: at, transmission: value }
            : { dyad, angle: start + n * step, transmission: values[n] };
        });
      }),
  };
}

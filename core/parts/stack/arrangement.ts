import { emptyMask, include, longestClearRun, type Mask, overlap, type Run } from '../motion/sweep.ts';
import type { Catalogue, Column, Option } from './catalogue.ts';

/** Plates from back to front, before any share a layer. Plate `2n` belongs to link n, and so does its twin `2n + 1`. */
export interface Arrangement {
  /** Starts with 0: the ground is at the back, where it can be screwed down. */
  order: readonly number[];
  shapes: readonly Option[];
  /** For each link with a twin plate, the ids of the pins that go into the twin. */
  onTwin: readonly (readonly number[])[];
}

/** A column that runs into a plate. */
export interface Conflict {
  column: Column;
  plate: number;
}

export const linkOf = (plate: number): number => plate >> 1;

export const holderOf = ({ onTwin }: Arrangement, pin: Column, link: number): number =>
  2 * link + (onTwin[link].includes(pin.id) ? 1 : 0);

/** The position of the foremost plate that has a hole for a column. */
export const frontOf = ({ order }: Arrangement, { links }: Column): number =>
  order.findLastIndex((plate) => links.includes(linkOf(plate)));

function positionsOf({ order, shapes }: Arrangement): number[] {
  const positions = Array<number>(2 * shapes.length).fill(-1);
  for (let n = 0; n < order.length; n++) positions[order[n]] = n;
  return positions;
}

/** Visits each plate that a pin or post has to pass. A twin has the same holes as its plate, and is never in the way. */
function eachPassage(
  catalogue: Catalogue,
  arrangement: Arrangement,
  visit: (column: Column, plate: number, blocked: Mask) => void,
): void {
  const { order, shapes } = arrangement;
  const positions = positionsOf(arrangement);
  const pass = (column: Column, back: number, front: number): void => {
    catalogue.work += 2 + front - back;
    for (let n = back + 1; n < front; n++) {
      const link = linkOf(order[n]);
      if (!column.links.includes(link)) visit(column, order[n], catalogue.blocked(column, shapes[link]));
    }
  };
  for (const pin of catalogue.pins) {
    let back = pin === catalogue.motor && pin.links.includes(0) ? 0 : order.length;
    let front = 0;
    for (const link of pin.links) {
      const position = positions[holderOf(arrangement, pin, link)];
      const other = shapes[link].shaft === pin ? positions[holderOf(arrangement, pin, link) ^ 1] : position;
      back = Math.min(back, position, other);
      front = Math.max(front, position, other);
    }
    pass(pin, back, front);
  }
  const { pen, settings } = catalogue;
  if (settings.clearPen) pass(pen, frontOf(arrangement, pen), order.length);
  for (const { column, link } of shapes) {
    if (!column) continue;
    const [one, other] = [positions[2 * link], positions[2 * link + 1]];
    pass(column, Math.min(one, other), Math.max(one, other));
  }
}

export function conflictsOf(catalogue: Catalogue, arrangement: Arrangement, window: Mask): Conflict[] {
  const conflicts: Conflict[] = [];
  eachPassage(catalogue, arrangement, (column, plate, blocked) => {
    if (overlap(blocked, window)) conflicts.push({ column, plate });
  });
  return conflicts;
}

export function freeRunOf(catalogue: Catalogue, arrangement: Arrangement): Run {
  const total = emptyMask();
  eachPassage(catalogue, arrangement, (_column, _plate, blocked) => include(total, blocked));
  return longestClearRun(total, catalogue.mechanism.closed);
}

/** The links in the order of a walk that goes as far as it can: round a single loop, each next to its neighbours. */
function walk(pins: readonly Column[], link = 0, seen: number[] = []): number[] {
  seen.push(link);
  for (const pin of pins.filter(({ links }) => links.includes(link))) {
    for (const next of pin.links) if (!seen.includes(next)) walk(pins, next, seen);
  }
  return seen;
}

/** Convex plates, in the order of their distance from the ground. */
export function plainArrangement(catalogue: Catalogue): Arrangement {
  const { mounts, mechanism } = catalogue;
  const depth = (link: number): number => mechanism.route(link, 0).length;
  return {
    order: [...mounts.keys()].sort((a, b) => depth(a) - depth(b)).map((link) => 2 * link),
    shapes: mounts.map((_, link) => catalogue.options(link, 'straight')[0]),
    onTwin: mounts.map(() => []),
  };
}

/** The ground on both sides, joined beyond the reach of all else. In a single loop no pin then passes any plate. */
export function sandwich(catalogue: Catalogue): Arrangement {
  const { shapes, onTwin } = plainArrangement(catalogue);
  const links = walk(catalogue.pins);
  const inFront = catalogue.pins.filter(
    (pin) => pin.links.includes(0) && pin.links.some((link) => 2 * links.indexOf(link) > links.length),
  );
  return {
    order: [...links.map((link) => 2 * link), 1],
    shapes: shapes.with(0, catalogue.options(0, 'posted')[0]),
    onTwin: onTwin.with(
      0,
      inFront.map(({ id }) => id),
    ),
  };
}

import type { Kernel } from '../../../linkage/dyads/fit/kernel.ts';
import { pointsByLink } from '../../../linkage/dyads/fit/mechanism.ts';
import type { Term } from '../../../linkage/dyads/fit/penalties.ts';
import { pairsOf } from '../../../parts/sites.ts';
import { cheapestOrder } from '../../../parts/stack/order.ts';

// In the flat plane only, where a kernel's points are their coordinates in the patch.

/** A plate with three holes may be cut as a V if the cosine of that angle is below this. */
const SHARPEST_VEE = 0.75;

/** A pin or the pen that passes the layer of a plate, and has to keep `room` from the bar between two of its holes. */
export interface Passing {
  bar: readonly [number, number];
  column: number;
  room: number;
}

/** At a share of the step from a frame to the next, the column lies at (dx, dy) from a share of the bar, in the bar's axes. */
type Contact = (frame: number, step: number, along: number, dx: number, dy: number, distance: number) => void;

/** The column's place in each frame, along and across the bar. */
let seen = new Float64Array(0);

/**
 * The sum of the squared residuals `1 − distance/room` over the steps between frames; Infinity if the column crosses the
 * bar. As the bar sees it the column goes in chords, and a chord is nearest to the bar at an end of one of the two.
 */
function crowding(kernel: Kernel, { bar: [a, b], column, room }: Passing, contact?: Contact): number {
  const { points, home, frames, pointCount, topology } = kernel;
  const length = Math.sqrt((home[3 * a] - home[3 * b]) ** 2 + (home[3 * a + 1] - home[3 * b + 1]) ** 2);
  if (seen.length < 2 * frames) seen = new Float64Array(2 * frames);
  for (let frame = 0, at = 0; frame < frames; frame++, at += 3 * pointCount) {
    const ux = (points[at + 3 * b] - points[at + 3 * a]) / length;
    const uy = (points[at + 3 * b + 1] - points[at + 3 * a + 1]) / length;
    const px = points[at + 3 * column] - points[at + 3 * a];
    const py = points[at + 3 * column + 1] - points[at + 3 * a + 1];
    seen[2 * frame] = px * ux + py * uy;
    seen[2 * frame + 1] = py * ux - px * uy;
  }
  let sum = 0;
  for (let frame = 0; frame < frames; frame++) {
    const next = frame + 1 < frames ? frame + 1 : topology.isCycle ? 0 : frame;
    const x = seen[2 * frame];
    const y = seen[2 * frame + 1];
    const ex = seen[2 * next] - x;
    const ey = seen[2 * next + 1] - y;
    if ((y > room && y + ey > room) || (y < -room && y + ey < -room)) continue;
    if (y < 0 !== y + ey < 0 && Math.abs(x - (y * ex) / ey - length / 2) < length / 2) return Infinity;
    let along = Math.max(0, Math.min(1, x / length));
    let step = 0;
    let least = (x - along * length) ** 2 + y * y;
    for (let end = 0; end < 2; end++) {
      const share = -((x - end * length) * ex + y * ey) / (ex * ex + ey * ey);
      const square = (x + share * ex - end * length) ** 2 + (y + share * ey) ** 2;
      if (!(share > 0 && share < 1 && square < least)) continue;
      least = square;
      step = share;
      along = end;
    }
    if (least >= room * room) continue;
    const distance = Math.sqrt(least);
    sum += (1 - distance / room) ** 2;
    contact?.(frame, step, along, x + step * ex - along * length, y + step * ey, distance);
  }
  return sum;
}

/** Keeps each column clear of the plates that it passes. No descent takes a column across a bar. */
export function stackingTerm(passings: () => readonly Passing[]): Term {
  return (penalties) => {
    const { kernel, adjoint } = penalties;
    const weight = (12 / kernel.frames) ** 0.25;
    for (const passing of passings()) {
      const { bar, column, room } = passing;
      const [a, b] = bar;
      const sum = crowding(kernel, passing, (first, step, along, dx, dy, distance) => {
        for (let later = 0; penalties.isLinearizing && later < (step ? 2 : 1); later++) {
          const frame = (first + later) % kernel.frames;
          const from = (point: number, axis: number): number =>
            kernel.coordinate(frame, point, axis) - kernel.coordinate(frame, a, axis);
          const [ux, uy] = [from(b, 0), from(b, 1)];
          const square = ux * ux + uy * uy;
          const factor = (-weight * (later ? step : 1 - step)) / (room * distance * Math.sqrt(square));
          const [gx, gy] = [factor * (dx * ux - dy * uy), factor * (dx * uy + dy * ux)];
          // The bar's axes turn with it, which puts a couple on its ends.
          const couple = (gx * (from(column, 1) - along * uy) - gy * (from(column, 0) - along * ux)) / square;
          adjoint.loadInPatch(frame, column, gx, gy);
          adjoint.loadInPatch(frame, a, couple * uy - (1 - along) * gx, -couple * ux - (1 - along) * gy);
          adjoint.loadInPatch(frame, b, -couple * uy - along * gx, couple * ux - along * gy);
          adjoint.addGradient(frame, penalties.row);
        }
        penalties.add(weight * (1 - distance / room));
      });
      if (sum === Infinity) return penalties.add(Infinity);
    }
  };
}

/** The ways to cut a plate, each as its bars: convex, and with three holes as a V. */
function shapesOf({ home }: Kernel, holes: readonly number[]): [number, number][][] {
  const bars = pairsOf(holes);
  if (holes.length !== 3) return [bars];
  const from = (corner: number, point: number) =>
    [0, 1].map((axis) => home[3 * point + axis] - home[3 * corner + axis]);
  const vees = bars.filter((open) => {
    const [u, v] = open.map((point) => from(holes[0] + holes[1] + holes[2] - open[0] - open[1], point));
    return u[0] * v[0] + u[1] * v[1] < SHARPEST_VEE * Math.hypot(...u) * Math.hypot(...v);
  });
  return vees.map((open) => bars.filter((bar) => bar !== open));
}

/**
 * For a kernel that is placed: what passes what, with the order of layers and the shapes that crowd least. Undefined if
 * in every order a column crosses a plate. `roomOf` is how far a point's column has to stay from a bar.
 */
export function bestStacking(kernel: Kernel, roomOf: (column: number) => number): Passing[] | undefined {
  const { links, linkCount, pointCount, topology } = kernel;
  const columns = Array.from({ length: pointCount }, (_, n) => [links[2 * n], links[2 * n + 1]]);
  columns[pointCount - 1][1] = linkCount;
  const shapes = pointsByLink(topology).map((holes, link) => (link ? shapesOf(kernel, holes) : []));
  const known = new Float64Array(pointCount ** 3).fill(-1);

  function costOf(bars: readonly [number, number][], passing: number): number {
    let sum = 0;
    for (let rest = passing; rest && sum < Infinity; rest &= rest - 1) {
      const column = 31 - Math.clz32(rest & -rest);
      for (const bar of bars) {
        const at = (bar[0] * pointCount + bar[1]) * pointCount + column;
        if (known[at] < 0) known[at] = crowding(kernel, { bar, column, room: roomOf(column) });
        sum += known[at];
      }
    }
    return sum;
  }
  const bestShape = (link: number, passing: number) =>
    shapes[link].reduce((best, bars) => (costOf(bars, passing) < costOf(best, passing) ? bars : best));

  const cost = (link: number, passing: number): number => costOf(bestShape(link, passing), passing);
  const order = cheapestOrder({ links: linkCount, columns, cost })?.order.concat(linkCount);
  if (!order) return undefined;
  const layers = columns.map((own) => own.map((link) => order.indexOf(link)));
  return order.slice(1, -1).flatMap((link, n) => {
    const passing = [...layers.keys()].filter(
      (column) => (layers[column][0] - n - 1) * (layers[column][1] - n - 1) < 0,
    );
    const bits = passing.reduce((sum, column) => sum | (1 << column), 0);
    return bestShape(link, bits).flatMap((bar) => passing.map((column) => ({ bar, column, room: roomOf(column) })));
  });
}

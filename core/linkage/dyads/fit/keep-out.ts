import { complex } from '../../../numbers/complex.ts';
import { distance, type Vector } from '../../../numbers/vector.ts';
import type { Box } from '../../wishes.ts';
import { type Patch, pointsByLink, type Topology } from './mechanism.ts';
import type { Term } from './penalties.ts';

/** The distance from the zones is tabled on a grid of so many cells a side, each so long in the patch. */
const [CELLS, CELL] = [400, 1 / 40];
/** A bar is looked at in this many steps. */
const BAR_STEPS = 12;
/** A bar this far too deep, in the patch, has a residual of 1. */
const DEPTH = 0.3;

/** Negative inside. */
function signedDistance({ min, max }: Box, point: Vector): number {
  const beyond = point.map((value, n) => Math.max(min[n] - value, value - max[n]));
  return Math.hypot(...beyond.map((excess) => Math.max(0, excess))) + Math.min(0, Math.max(...beyond));
}

/** The distance of a point of the patch from the zones, interpolated. Its gradient is written to `slope`. */
type Field = (x: number, y: number, slope: Float64Array) => number;

const fields = new WeakMap<Patch['pointAt'], { zones: readonly Box[]; field: Field }>();

function fieldOf({ geometry, pointAt, curvature }: Patch, zones: readonly Box[]): Field {
  const known = fields.get(pointAt);
  if (known?.zones === zones) return known.field;
  const coordinatesAt = (x: number, y: number): number[] => geometry.coordinatesOf(pointAt(complex(x, y)));
  const unit = distance(coordinatesAt(0, 0), coordinatesAt(CELL, 0)) / CELL;
  const table = new Float64Array((CELLS + 1) ** 2).fill(Number.NaN);
  function node(column: number, row: number): number {
    const at = row * (CELLS + 1) + column;
    if (Number.isNaN(table[at])) {
      const [x, y] = [(column - CELLS / 2) * CELL, (row - CELLS / 2) * CELL];
      // A node beyond the disc's rim stands for the rim.
      const inwards = 1 / Math.sqrt(Math.max(1, -1.001 * curvature * (x * x + y * y)));
      const point = coordinatesAt(inwards * x, inwards * y);
      table[at] = Math.min(...zones.map((zone) => signedDistance(zone, point))) / unit;
    }
    return table[at];
  }
  const field: Field = (x, y, slope) => {
    const u = Math.max(0, Math.min(CELLS, x / CELL + CELLS / 2));
    const v = Math.max(0, Math.min(CELLS, y / CELL + CELLS / 2));
    const column = Math.min(CELLS - 1, Math.floor(u));
    const row = Math.min(CELLS - 1, Math.floor(v));
    const corner = node(column, row);
    const across = node(column + 1, row) - corner;
    const up = node(column, row + 1) - corner;
    const twist = node(column + 1, row + 1) - corner - across - up;
    slope[0] = (across + twist * (v - row)) / CELL;
    slope[1] = (up + twist * (u - column)) / CELL;
    return corner + across * (u - column) + slope[1] * CELL * (v - row);
  };
  fields.set(pointAt, { zones, field });
  return field;
}

/** Keeps the bar between each two points of a moving link `room` away from the zones, in the patch. */
export function keepOutTerm(patch: Patch, topology: Topology, zones: readonly Box[], room: number): Term {
  const [field, slope] = [fieldOf(patch, zones), new Float64Array(2)];
  const bars = pointsByLink(topology)
    .slice(1)
    .flatMap((points) => points.flatMap((a, n) => points.slice(n + 1).map((b) => [a, b])));
  return (penalties) => {
    const { kernel, adjoint } = penalties;
    const weight = Math.sqrt(8 / kernel.frames) / DEPTH;
    for (const [a, b] of bars) {
      for (let frame = 0; frame < kernel.frames; frame++) {
        const x = kernel.coordinate(frame, a, 0);
        const y = kernel.coordinate(frame, a, 1);
        const dx = kernel.coordinate(frame, b, 0) - x;
        const dy = kernel.coordinate(frame, b, 1) - y;
        const step = Math.sqrt(dx * dx + dy * dy) / BAR_STEPS;
        let least = room;
        let along = 0;
        for (let n = 0; n <= BAR_STEPS; n++) {
          const clear = field(x + (n * dx) / BAR_STEPS, y + (n * dy) / BAR_STEPS, slope);
          if (clear < least) {
            least = clear;
            along = n / BAR_STEPS;
          } else n += Math.floor((clear - least) / step);
        }
        if (least === room) continue;
        if (penalties.isLinearizing) {
          field(x + along * dx, y + along * dy, slope);
          adjoint.loadInPatch(frame, a, (along - 1) * weight * slope[0], (along - 1) * weight * slope[1]);
          adjoint.loadInPatch(frame, b, -along * weight * slope[0], -along * weight * slope[1]);
          adjoint.addGradient(frame, penalties.row);
        }
        penalties.add(weight * (room - least));
      }
    }
  };
}

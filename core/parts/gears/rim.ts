import { distance, TURN, type Vector, withinPeriod } from '../../numbers/vector.ts';
import type { Toothing } from './toothing.ts';

/** A flank further from a corner than this many modules along its circle is not looked for. */
const SIGHT = 1.2;
const SECTORS_PER_TOOTH = 3;
/** Corners are passed over in groups of this many, where the whole group is out of reach. */
const GROUP = 16;

/** The edges that a corner within one range of polar angles may meet, and the radii between which they lie. */
interface Sector {
  edges: number[];
  inner: number;
  outer: number;
}

/** A gear's outline, also in polar coordinates about its axle, filed for quick questions. */
export interface Rim {
  outline: readonly Vector[];
  radii: Float64Array;
  angles: Float64Array;
  sectors: Sector[];
  reach: number;
  /** For each group, how far its corners lie from its first. */
  spreads: number[];
}

const aboutZero = (angle: number): number => angle - TURN * Math.round(angle / TURN);

export function rimOf(outline: readonly Vector[], { teeth, module }: Toothing): Rim {
  const closed = [...outline, outline[0]];
  const radii = Float64Array.from(closed, ([x, y]) => Math.hypot(x, y));
  const angles = Float64Array.from(closed, ([x, y]) => Math.atan2(y, x));
  const count = SECTORS_PER_TOOTH * teeth;
  const sectors = Array.from({ length: count }, (): Sector => ({ edges: [], inner: Infinity, outer: 0 }));
  const spreads = Array<number>(Math.ceil(outline.length / GROUP)).fill(0);
  for (const edge of outline.keys()) {
    const [middle, sight] = [angles[edge] / TURN + 0.5, (SIGHT * module) / radii[edge] / TURN];
    for (let n = Math.floor((middle - sight) * count); n <= (middle + sight) * count; n++) {
      const sector = sectors[withinPeriod(n, count)];
      sector.edges.push(edge);
      sector.inner = Math.min(sector.inner, radii[edge]);
      sector.outer = Math.max(sector.outer, radii[edge]);
    }
    const group = Math.floor(edge / GROUP);
    spreads[group] = Math.max(spreads[group], distance(outline[edge], outline[group * GROUP]));
  }
  return { outline, radii, angles, sectors, reach: Math.max(...sectors.map(({ outer }) => outer)), spreads };
}

/**
 * Lowers `free` to the angles by which the rim can turn, clockwise and back, until it meets the corner (x, y). On the
 * corner's circle, the nearest crossing either way is the flank that would meet it. The rim runs counter-clockwise, so a
 * rising edge has its tooth ahead, and a corner with such an edge behind it is inside that tooth.
 */
function meet({ radii, angles, sectors }: Rim, x: number, y: number, free: number[]): void {
  const radius = Math.sqrt(x * x + y * y);
  const angle = Math.atan2(y, x);
  const { edges, inner, outer } = sectors[Math.floor((angle / TURN + 0.5) * sectors.length) % sectors.length];
  if (radius >= outer) return;
  let ahead = Infinity;
  let behind = Infinity;
  let inside = radius < inner;
  for (const edge of edges) {
    const rises = radii[edge + 1] > radius;
    if (radii[edge] > radius === rises) continue;
    const share = (radius - radii[edge]) / (radii[edge + 1] - radii[edge]);
    const offset = aboutZero(angles[edge] + share * aboutZero(angles[edge + 1] - angles[edge]) - angle);
    if (Math.abs(offset) < Math.min(ahead, behind)) inside = rises === offset < 0;
    if (offset < 0) behind = Math.min(behind, -offset);
    else ahead = Math.min(ahead, offset);
  }
  if (!inside) {
    free[0] = Math.min(free[0], ahead);
    free[1] = Math.min(free[1], behind);
  } else if (behind < ahead) free[0] = Math.min(free[0], -behind);
  else free[1] = Math.min(free[1], -ahead);
}

/**
 * The angles by which a rim can turn either way until it meets a corner of the other; negative where one is inside it
 * already. `turn` and then `shift` take the other rim into this one's frame.
 */
export function freeTurns(rim: Rim, { outline, spreads }: Rim, turn: number, shift: Vector): number[] {
  const free = [Infinity, Infinity];
  const cos = Math.cos(turn);
  const sin = Math.sin(turn);
  for (let n = 0; n < outline.length; n++) {
    const x = shift[0] + cos * outline[n][0] - sin * outline[n][1];
    const y = shift[1] + sin * outline[n][0] + cos * outline[n][1];
    const beyond = Math.sqrt(x * x + y * y) - rim.reach;
    if (beyond < 0) meet(rim, x, y, free);
    else if (n % GROUP === 0 && beyond > spreads[n / GROUP]) n += GROUP - 1;
  }
  return free;
}
